# Every directory here is globbed, so a new test needs no edit to this file.

option(ZMOD_TEST_CROSS "Also run the cross-compiled and constant-time tests" OFF)

find_package(Catch2 2.13 CONFIG QUIET)
if(NOT Catch2_FOUND OR NOT TARGET zmod::gmp OR NOT TARGET zmod::theorems)
  message(STATUS "zmod: leaving out the tests, which need Catch2 2, GMP and Boost")
  return()
endif()

file(GLOB support_sources CONFIGURE_DEPENDS support/*.cpp)
add_library(zmod-test-support STATIC ${support_sources})
target_include_directories(zmod-test-support PUBLIC .)
target_compile_definitions(zmod-test-support PUBLIC
  CATCH_CONFIG_FAST_COMPILE "ZMOD_SOURCE_DIR=\"${PROJECT_SOURCE_DIR}\"")
target_link_libraries(zmod-test-support PUBLIC
  Catch2::Catch2 zmod::gmp zmod::theorems zmod-warnings)
# Optimising the test framework would take several times as long as compiling it.
set_source_files_properties(support/main.cpp PROPERTIES COMPILE_OPTIONS -O0)

# DIRECTORY/NAME_test.cpp becomes the target DIRECTORY_NAME and the test DIRECTORY.NAME.
function(zmod_add_unit_tests directory)
  file(GLOB sources CONFIGURE_DEPENDS ${directory}/*_test.cpp)
  add_custom_target(${directory}_tests)
  foreach(source IN LISTS sources)
    cmake_path(GET source STEM name)
    string(REGEX REPLACE "_test$" "" name ${name})
    add_executable(${directory}_${name} ${source})
    target_link_libraries(${directory}_${name} PRIVATE zmod-test-support ${ARGN})
    add_dependencies(${directory}_tests ${directory}_${name})
    add_test(NAME ${directory}.${name} COMMAND ${directory}_${name})
    set_tests_properties(${directory}.${name} PROPERTIES LABELS ${directory} TIMEOUT 600)
  endforeach()
endfunction()

zmod_add_unit_tests(library)

if(TARGET zmod-cli)
  add_library(zmod-test-tool INTERFACE)
  target_compile_definitions(zmod-test-tool INTERFACE "ZMOD_CLI=\"$<TARGET_FILE:zmod-cli>\"")
  target_link_libraries(zmod-test-tool INTERFACE $<TARGET_NAME_IF_EXISTS:zmod-tool>)
  add_dependencies(zmod-test-tool zmod-cli)
  zmod_add_unit_tests(tool zmod-test-tool)
endif()

if(EXISTS "${CMAKE_CURRENT_SOURCE_DIR}/fuzz/CMakeLists.txt")
  add_subdirectory(fuzz)
endif()
if(ZMOD_TEST_CROSS)
  foreach(directory IN ITEMS embedded constant_time)
    if(EXISTS "${CMAKE_CURRENT_SOURCE_DIR}/${directory}/CMakeLists.txt")
      add_subdirectory(${directory})
    endif()
  endforeach()
endif()
