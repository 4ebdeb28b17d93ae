find_package(Qt6 REQUIRED COMPONENTS Test)

if(UNIX)
    # A locale with a decimal comma, made here because few systems have one.
    set(locales ${CMAKE_CURRENT_BINARY_DIR}/locales)
    add_custom_command(OUTPUT ${locales}/de_DE.UTF-8/LC_NUMERIC
                       COMMAND ${CMAKE_COMMAND} -E make_directory ${locales}
                       COMMAND localedef -i de_DE -f UTF-8 ${locales}/de_DE.UTF-8)
    add_custom_target(comma_locale ALL DEPENDS ${locales}/de_DE.UTF-8/LC_NUMERIC)
endif()

# One program for each folder, and one CTest entry for each test_*.cpp in it.
function(rootlens_suites folder)
    set(target ${folder}_tests)
    add_executable(${target})
    set_target_properties(${target} PROPERTIES AUTOMOC ON)
    rootlens_sources(${target} ${folder})
    target_link_libraries(${target} PRIVATE Qt6::Test ${ARGN})
    target_compile_definitions(${target} PRIVATE TEST_DATA="${CMAKE_CURRENT_SOURCE_DIR}/data")
    file(GLOB_RECURSE suites CONFIGURE_DEPENDS ${folder}/test_*.cpp)
    foreach(file IN LISTS suites)
        get_filename_component(suite ${file} NAME_WE)
        string(REPLACE "test_" "${folder}." name ${suite})
        get_source_file_property(is_left_out ${file} HEADER_FILE_ONLY)
        if(is_left_out)
            continue()
        endif()
        add_test(NAME ${name} COMMAND ${target} ${suite})
        set_tests_properties(${name} PROPERTIES ENVIRONMENT "QT_QPA_PLATFORM=offscreen;LOCPATH=${locales};QT_FORCE_STDERR_LOGGING=1" TIMEOUT 1200)
    endforeach()
endfunction()

if(WIN32) # It is about signals, links and limits, as Unix has them.
    set_source_files_properties(cli/test_safe_files.cpp PROPERTIES HEADER_FILE_ONLY ON SKIP_AUTOMOC ON)
endif()
rootlens_suites(core RootLens::core)
target_include_directories(core_tests SYSTEM PRIVATE ${ARB_INCLUDE_DIR}) # MPFR's header is there too.
include(manual_examples.cmake)
rootlens_suites(cli RootLens::core GIF::GIF)
rootlens_suites(release RootLens::core)
foreach(target cli_tests release_tests)
    add_dependencies(${target} rootlens)
    target_compile_definitions(${target} PRIVATE PROGRAM="$<TARGET_FILE:$<IF:$<BOOL:${WIN32}>,launcher,rootlens>>")
endforeach()
if(WIN32) # The rest need Linux's tools.
    return()
endif()

rootlens_suites(ui rootlens_ui QCustomPlotQt6::QCustomPlotQt6)
set_tests_properties(ui.layout_audit PROPERTIES TIMEOUT 7200 WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}/data
                     ENVIRONMENT "QT_QPA_PLATFORM=offscreen:configfile=laptop-screen.json;QT_FORCE_STDERR_LOGGING=1;QTEST_FUNCTION_TIMEOUT=7200000")
add_test(NAME release.library
         COMMAND ${CMAKE_COMMAND} -DBUILD=${PROJECT_BINARY_DIR} -DSOURCE=${CMAKE_CURRENT_SOURCE_DIR}/library
                 -DCOMPILER=${CMAKE_CXX_COMPILER} -DGENERATOR=${CMAKE_GENERATOR} -DSANITIZE=${ROOTLENS_SANITIZE}
                 -P ${CMAKE_CURRENT_SOURCE_DIR}/library/install_and_build.cmake)

# The system's own Python comes first, since that is where its packages put Selenium.
find_program(PYTHON python3 HINTS /usr/bin REQUIRED)
add_test(NAME browser.handout COMMAND ${PYTHON} ${CMAKE_CURRENT_SOURCE_DIR}/browser/test_handout.py)
set_tests_properties(browser.handout PROPERTIES ENVIRONMENT ROOTLENS=$<TARGET_FILE:rootlens> TIMEOUT 600)

add_test(NAME desktop.screen_reader
         COMMAND xvfb-run -a -s "-screen 0 1440x900x24" dbus-run-session ${PYTHON} ${CMAKE_CURRENT_SOURCE_DIR}/desktop/test_screen_reader.py)
set_tests_properties(desktop.screen_reader PROPERTIES ENVIRONMENT ROOTLENS=$<TARGET_FILE:rootlens> TIMEOUT 600)
add_test(NAME scripts.run COMMAND ${PYTHON} ${CMAKE_CURRENT_SOURCE_DIR}/scripts/test_run.py)
add_test(NAME translations COMMAND ${PYTHON} ${PROJECT_SOURCE_DIR}/resources/translations/update.py --check)

# These two are built for real elsewhere; the strict build compiles them so that they are linted too.
if(ROOTLENS_STRICT)
    add_library(lint_only OBJECT)
    rootlens_sources(lint_only library fuzz)
    target_link_libraries(lint_only PRIVATE RootLens::core)
endif()

if(ROOTLENS_SANITIZE MATCHES fuzzer)
    add_executable(fuzz_readers fuzz/fuzz_readers.cpp)
    target_link_libraries(fuzz_readers PRIVATE RootLens::core)
    target_link_options(fuzz_readers PRIVATE -fsanitize=fuzzer)
endif()

add_subdirectory(bench)
