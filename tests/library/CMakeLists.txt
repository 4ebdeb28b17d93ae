# A program outside the project, which knows only the installed library.
cmake_minimum_required(VERSION 3.21)
project(Outside CXX)
find_package(RootLens 1 REQUIRED)
add_executable(outside outside.cpp)
target_link_libraries(outside PRIVATE RootLens::core)
