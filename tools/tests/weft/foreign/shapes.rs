//! A library whose functions take and answer structures of each sort that a calling convention tells apart.

/// `NAME` checks the arguments around the structure, and answers the structure with each field doubled.
/// `NAME_back` passes the same arguments to a callback, and says whether it did the same.
macro_rules! shape {
    ($name:ident, $back:ident, $(#[$layout:meta])? { $($field:ident: $kind:ty = $value:expr),* }) => {
        mod $name {
            #[repr(C)]
            $(#[$layout])?
            #[derive(Clone, Copy, PartialEq)]
            pub struct Shape { $($field: $kind),* }

            const SAMPLE: Shape = Shape { $($field: $value),* };
            const DOUBLED: Shape = Shape { $($field: $value + $value),* };

            /// The first structure finds registers. The second may find too few, and the last word takes what is left.
            #[unsafe(no_mangle)]
            extern "C" fn $name(first: Shape, a: i64, b: f64, c: i64, d: i64, second: Shape, e: i8) -> Shape {
                assert!(first == SAMPLE && second == SAMPLE && (a, b, c, d, e) == (1, 2.0, 3, 4, -5));
                DOUBLED
            }

            #[unsafe(no_mangle)]
            extern "C" fn $back(callback: extern "C" fn(Shape, i64, f64, i64, i64, Shape, i8) -> Shape) -> bool {
                callback(SAMPLE, 1, 2.0, 3, 4, SAMPLE, -5) == DOUBLED
            }
        }
    };
}

shape!(tiny, tiny_back, { a: u8 = 1, b: u8 = 2, c: u8 = 3 });
shape!(words, words_back, { a: i64 = 1, b: i64 = 2 });
shape!(floats, floats_back, { a: f32 = 1.0, b: f32 = 2.0, c: f32 = 3.0 });
shape!(blended, blended_back, { a: f32 = 1.0, b: i32 = 2, c: f64 = 3.0 });
shape!(mixed, mixed_back, { a: f64 = 1.0, b: i16 = 2 });
shape!(large, large_back, { a: i64 = 1, b: f64 = 2.0, c: i8 = 3 });
shape!(packed, packed_back, #[repr(packed)] { a: u8 = 1, b: i32 = 2 });
