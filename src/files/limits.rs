//! Bounds on input, set above real use so that a mistake fails fast instead of filling memory.

pub const MIB: u64 = 1 << 20;
/// A spec and its includes together.
pub const SPEC_BYTES: u64 = 2 * MIB;
pub const DATA_BYTES: u64 = 256 * MIB;
pub const UNPACKED_WORKBOOK_BYTES: u64 = 192 * MIB;
/// Counted over the rectangle that a sheet's filled cells span.
pub const WORKBOOK_CELLS: u64 = 5_000_000;
pub const LOG_ROWS: usize = 5_000_000;
pub const SPECIMEN_ROWS: usize = 1_000_000;
/// That one `*` may match.
pub const MATCHED_FILES: usize = 1_000;
pub const ROW_BYTES: usize = MIB as usize;
pub const COLUMNS: usize = 16_384;
pub const NESTING: usize = 32;
pub const INCLUDE_DEPTH: usize = 16;
pub const INCLUDED_FILES: usize = 200;
/// Of factors, bases, life checks, plans and series, each.
pub const NAMED_ENTRIES: usize = 200;

/// Of phases, cycles, loads and waivers, each.
pub const LISTED_ENTRIES: usize = 10_000;

/// For messages.
pub const fn in_mebibytes(bytes: u64) -> usize {
    (bytes / MIB) as usize
}
