find_package(Qt6 REQUIRED COMPONENTS Test)

# One program for each folder, and one CTest entry for each test_*.cpp in it.
function(rootlens_suites folder)
    set(target ${folder}_tests)
    add_executable(${target})
    set_target_properties(${target} PROPERTIES AUTOMOC ON)
    rootlens_sources(${target} ${folder})
    target_link_libraries(${target} PRIVATE Qt6::Test ${ARGN})
    target_compile_definitions(${target} PRIVATE TEST_DATA="${CMAKE_CURRENT_SOURCE_DIR}/data")
    file(GLOB suites CONFIGURE_DEPENDS ${folder}/test_*.cpp)
    foreach(file IN LISTS suites)
        get_filename_component(suite ${file} NAME_WE)
        string(REPLACE "test_" "${folder}." name ${suite})
        add_test(NAME ${name} COMMAND ${target} ${suite})
        set_tests_properties(${name} PROPERTIES ENVIRONMENT "QT_QPA_PLATFORM=offscreen" TIMEOUT 1200)
    endforeach()
endfunction()

rootlens_suites(core RootLens::core)

add_subdirectory(bench)
