# A toolchain file for bare-metal Cortex-M. Choose the core with -DCPU=cortex-m0.
set(CMAKE_SYSTEM_NAME Generic)
set(CMAKE_SYSTEM_PROCESSOR arm)
set(CMAKE_CXX_COMPILER arm-none-eabi-g++)
set(CMAKE_TRY_COMPILE_TARGET_TYPE STATIC_LIBRARY)

set(CPU cortex-m4 CACHE STRING "The core, as -mcpu names it")
set(CMAKE_CXX_FLAGS_INIT
  "-mcpu=${CPU} -mthumb -ffreestanding -fno-exceptions -fno-rtti -ffunction-sections -fdata-sections")
set(CMAKE_EXE_LINKER_FLAGS_INIT "-nostartfiles --specs=nano.specs -Wl,--gc-sections")
