/* Fits both of QEMU's boards: microbit (Cortex-M0) and mps2-an386 (Cortex-M4). */
MEMORY {
  flash (rx) : ORIGIN = 0x00000000, LENGTH = 256K
  ram (rw)   : ORIGIN = 0x20000000, LENGTH = 16K
}
ENTRY(reset)

SECTIONS {
  .text : {
    LONG(stack_top)
    KEEP(*(.vectors))
    *(.text*) *(.rodata*)
  } > flash
  .tables : { *(.tables) } > flash
  .ARM.exidx : { *(.ARM.exidx*) } > flash

  /* The start-up code copies no data and runs no constructor, so there must be none. */
  .data : { *(.data*) *(.init_array*) } > ram
  ASSERT(SIZEOF(.data) == 0, "something needs initialising")
  .bss (NOLOAD) : ALIGN(4) { bss_start = .; *(.bss*) . = ALIGN(4); bss_end = .; } > ram
  stack_top = ORIGIN(ram) + LENGTH(ram);
}
