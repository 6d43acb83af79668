# A user's project. consumer_test.py copies it elsewhere and builds it in each way.
cmake_minimum_required(VERSION 3.25)
project(app CXX)

if(ZMOD_URL)
  include(FetchContent)
  FetchContent_Declare(zmod GIT_REPOSITORY ${ZMOD_URL} GIT_TAG main)
  FetchContent_MakeAvailable(zmod)
elseif(EXISTS "${CMAKE_CURRENT_SOURCE_DIR}/zmod")
  add_subdirectory(zmod)
else()
  find_package(zmod 0.1 REQUIRED)
endif()

add_executable(app main.cpp)
target_link_libraries(app PRIVATE zmod::zmod)

if(EXTRAS)
  target_compile_definitions(app PRIVATE EXTRAS)
  target_link_libraries(app PRIVATE zmod::theorems zmod::gmp)
  zmod_add_tables(app MANIFEST tables.toml)
endif()
