# Finds the packages of the zmod program and, as ZMOD_BUILD_TOOL says, adds it to the build.

if(NOT ZMOD_BUILD_TOOL OR (ZMOD_BUILD_TOOL STREQUAL "AUTO" AND CMAKE_CROSSCOMPILING))
  return()
endif()

find_package(ECM MODULE QUIET)
foreach(package IN ITEMS CLI11 tomlplusplus nlohmann_json fmt)
  find_package(${package} CONFIG QUIET)
endforeach()

set(missing "")
foreach(package IN ITEMS Boost GMP ECM CLI11 tomlplusplus nlohmann_json fmt)
  if(NOT ${package}_FOUND)
    list(APPEND missing ${package})
  endif()
endforeach()
list(JOIN missing ", " missing)

if(missing AND ZMOD_BUILD_TOOL STREQUAL "AUTO")
  set(zmod_tool_lacks "${missing}")
  message(STATUS "zmod: leaving out the zmod program, which needs ${missing}")
elseif(missing)
  message(FATAL_ERROR "The zmod program needs ${missing}. See docs/install.md.")
elseif(PROJECT_IS_TOP_LEVEL OR ZMOD_INSTALL OR NOT ZMOD_BUILD_TOOL STREQUAL "AUTO")
  add_subdirectory(tools)
else()
  # Inside another project it is built only when something there depends on it.
  add_subdirectory(tools EXCLUDE_FROM_ALL)
endif()
