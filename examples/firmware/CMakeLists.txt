# cmake -S . -B build --toolchain arm-none-eabi.cmake -DCMAKE_BUILD_TYPE=MinSizeRel
# cmake --build build
# qemu-system-arm -M mps2-an386 -nographic -semihosting -kernel build/firmware
cmake_minimum_required(VERSION 3.25)
project(firmware CXX)

set(ZMOD_SOURCE "${CMAKE_CURRENT_SOURCE_DIR}/../.." CACHE PATH "A checkout of zmod")
add_subdirectory("${ZMOD_SOURCE}" zmod)

add_executable(firmware main.cpp startup.cpp)
add_executable(crc32 crc32.cpp startup.cpp)
foreach(program IN ITEMS firmware crc32)
  target_link_libraries(${program} PRIVATE zmod::zmod)
  target_link_options(${program} PRIVATE "-T${CMAKE_CURRENT_SOURCE_DIR}/memory.ld")
endforeach()
