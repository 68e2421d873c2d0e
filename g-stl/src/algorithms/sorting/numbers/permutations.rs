//! For each mask of lanes, the permutation that brings the marked lanes first and keeps the order
//! within both kinds. It lists, a byte each, where the eight pieces of a register come from.

pub(super) static OF_EIGHT_LANES: [[u8; 8]; 256] = permutations(1);
pub(super) static OF_FOUR_LANES: [[u8; 8]; 16] = permutations(2);

const fn permutations<const MASKS: usize>(pieces_in_lane: usize) -> [[u8; 8]; MASKS] {
    let mut table = [[0; 8]; MASKS];
    let mut mask = 0;
    while mask < MASKS {
        let mut marked = 0;
        let mut unmarked = mask.count_ones() as usize * pieces_in_lane;
        let mut piece = 0;
        while piece < 8 {
            let is_marked = (mask >> (piece / pieces_in_lane)) & 1 == 1;
            let next = if is_marked {
                &mut marked
            } else {
                &mut unmarked
            };
            table[mask][*next] = piece as u8;
            *next += 1;
            piece += 1;
        }
        mask += 1;
    }
    table
}
