// entry i = (-5)^i mod 618970019642690137449562111
// zmod table powers --base -5 --modulus 618970019642690137449562111 --size 3 --format rust --name WIDE --limb-bits 32
// Generated: change the command, not this file. Limbs start at the least significant.

#[allow(non_upper_case_globals)]
#[rustfmt::skip]
pub static WIDE: [[u32; 3]; 3] = [
    [0x00000001, 0x00000000, 0x00000000], [0xfffffffa, 0xffffffff, 0x01ffffff],
    [0x00000019, 0x00000000, 0x00000000],
];
