//! The built-in orderings, which sort without comparing, and the orderings that must not.

use fastrand::Rng;
use g_lang::RustModel;
use g_stl::concepts::LessThanComparableOps;
use std::cell::Cell;
use std::fmt::Debug;

thread_local!(static DIRECT_SORTS: Cell<usize> = const { Cell::new(0) });

macro_rules! sorts_of {
    ($($module:ident: $number:ident),*) => {$(
        mod $module {
            g_lang::g! {
                use g_stl;
                fun unstable(slice<$number>! xs) { sort(xs); }
                fun stable(slice<$number>! xs) { stable_sort(xs); }
                fun by_radix(slice<$number>! xs) { radix_sort(xs); }
            }
            pub const SORTS: [fn(&mut [$number]); 3] = [unstable, stable, by_radix];
        }
    )*};
}

sorts_of!(
    of_i8: i8, of_u8: u8, of_i16: i16, of_u16: u16, of_i32: i32, of_u32: u32, of_i64: i64,
    of_u64: u64, of_isize: isize, of_usize: usize, of_f32: f32, of_f64: f64
);

g_lang::g! {
    use g_stl;

    fun sort_generically<T> where { LessThanComparable<T>, Regular<T> } (slice<T>! xs) { sort(xs); }

    fun sort_downwards(slice<int>! xs) {
        model LessThanComparable<int> { fun operator<(int a, int b) -> bool@ { return a > b; } };
        sort_generically(xs);
    }

    fun sort_against<T> where { LessThanComparable<T>, Regular<T> } (slice<T>! xs) {
        model LessThanComparable<T> { fun operator<(T a, T b) -> bool@ { return a > b; } };
        stable_sort(xs);
    }
    #[unsafe(trusted)]
    fun sort_slice<T> where { LessThanComparable<T> } (slice<T>! xs) { sort(begin(xs), end(xs)); }
    fun sort_ints_against(slice<int>! xs) { sort_against(xs); }

    #[derive(Clone, Copy, Debug, PartialEq)]
    struct job { long due; int number; };
    model Regular<job> { };
    model RadixKey<job> { fun radix_key(job j) -> u64@ { return radix_key(j.due); } };

    extern fun note_direct_sort() { DIRECT_SORTS.set(DIRECT_SORTS.get() + 1) }

    model LessThanComparable<job> {
        fun operator<(job a, job b) -> bool@ { return a.due < b.due; }
        fun sort_directly(slice<job>! jobs, bool) -> bool@ {
            note_direct_sort();
            radix_sort(jobs);
            return true;
        }
    };

    fun sort_jobs_in_a_deque(slice<job>! jobs) {
        let queued = @deque<job>(jobs);
        stable_sort(queued);
        copy(queued, jobs);
    }

    fun sort_by_heap(slice<double>! xs) {
        make_heap(xs);
        sort_heap(xs);
    }
    fun sort_partly(slice<double>! xs) { partial_sort(xs, size(xs) - 1); }
    fun sort_by_set(slice<double>! xs) { copy(@multiset<double>(xs), xs); }
    fun count_distinct(slice<double> xs) -> int@ { return size(@set<double>(xs)); }
}

fn check_whole<T: Copy + Ord + Debug>(
    sorts: [fn(&mut [T]); 3],
    longest: usize,
    narrow: fn(u64) -> T,
) {
    let mut random = Rng::with_seed(1);
    for n in [0, 1, 2, 17, longest] {
        let numbers: Vec<T> = (0..n).map(|_| narrow(random.u64(..))).collect();
        let mut expected = numbers.clone();
        expected.sort();
        for sort in sorts {
            let mut sorted = numbers.clone();
            sort(&mut sorted);
            assert_eq!(sorted, expected);
        }
    }
}

#[test]
fn whole_numbers_of_every_type_are_sorted() {
    check_whole(of_i8::SORTS, 600, |bits| bits as i8);
    check_whole(of_u8::SORTS, 600, |bits| bits as u8);
    check_whole(of_i16::SORTS, 66_000, |bits| bits as i16);
    check_whole(of_u16::SORTS, 66_000, |bits| bits as u16);
    check_whole(of_i32::SORTS, 600, |bits| bits as i32);
    check_whole(of_u32::SORTS, 600, |bits| bits as u32);
    check_whole(of_i64::SORTS, 600, |bits| bits as i64);
    check_whole(of_u64::SORTS, 600, |bits| bits);
    check_whole(of_isize::SORTS, 600, |bits| bits as isize);
    check_whole(of_usize::SORTS, 600, |bits| bits as usize);
}

/// Zeros of both signs, infinities, and NaNs of both signs with the least and greatest payloads.
fn awkward_doubles() -> Vec<f64> {
    let nans = [0x7ff0_0000_0000_0001, 0x7fff_ffff_ffff_ffff].map(f64::from_bits);
    let special = [0.0, f64::INFINITY, f64::MAX, 5e-324, nans[0], nans[1]];
    let mut random = Rng::with_seed(2);
    let mut draw = |_| {
        let size = special.get(random.usize(..12)).copied();
        let size = size.unwrap_or_else(|| random.f64());
        if random.bool() { size } else { -size }
    };
    (0..500).map(&mut draw).collect()
}

fn nan_last(a: &f64, b: &f64) -> std::cmp::Ordering {
    a.partial_cmp(b).unwrap_or(a.is_nan().cmp(&b.is_nan()))
}

fn bits_of(numbers: &[f64]) -> Vec<u64> {
    numbers.iter().map(|x| x.to_bits()).collect()
}

#[test]
fn not_a_number_sorts_last() {
    let numbers = awkward_doubles();
    let others = [sort_by_heap, sort_partly, sort_by_set];
    for sort in of_f64::SORTS.into_iter().chain(others) {
        let mut sorted = numbers.clone();
        sort(&mut sorted);
        assert!(sorted.is_sorted_by(|a, b| nan_last(a, b).is_le()));
        let [mut before, mut after] = [bits_of(&numbers), bits_of(&sorted)];
        before.sort();
        after.sort();
        assert_eq!(before, after);
    }
    for sort in of_f32::SORTS {
        let mut sorted: Vec<f32> = numbers.iter().map(|x| *x as f32).collect();
        sorted.extend([0xff80_0001, 0xffff_ffff, 0x7f80_0001].map(f32::from_bits));
        sort(&mut sorted);
        assert!(sorted.is_sorted_by(|a, b| nan_last(&f64::from(*a), &f64::from(*b)).is_le()));
    }
    assert_eq!(count_distinct(&[f64::NAN, 1.0, -f64::NAN, 2.0]), 3);
}

#[test]
fn stable_sorts_keep_zeros_and_nans_in_their_order() {
    let mut expected = awkward_doubles();
    expected.sort_by(nan_last);
    for sort in [of_f64::stable, of_f64::by_radix] {
        let mut sorted = awkward_doubles();
        sort(&mut sorted);
        assert_eq!(bits_of(&sorted), bits_of(&expected));
    }
}

#[test]
fn another_ordering_of_ints_is_obeyed() {
    let mut random = Rng::with_seed(3);
    let numbers: Vec<i32> = (0..400).map(|_| random.i32(..)).collect();
    for sort in [sort_downwards, sort_ints_against, sort_by_rust_model] {
        let mut sorted = numbers.clone();
        sort(&mut sorted);
        assert!(sorted.is_sorted_by(|a, b| a >= b));
    }
}

struct Downwards;

impl LessThanComparableOps<i32> for Downwards {
    fn lt(a: &i32, b: &i32) -> bool {
        a > b
    }
}

fn sort_by_rust_model(numbers: &mut [i32]) {
    sort_slice(numbers, RustModel(Downwards));
}

#[test]
fn a_model_can_sort_by_a_radix_key() {
    let mut random = Rng::with_seed(4);
    // Clusters far apart, whose keys differ only beyond the first digit.
    let mut due = || (random.i64(-2..2) << 62) + random.i64(0..40);
    let mut jobs: Vec<job> = (0..900).map(|number| job { due: due(), number }).collect();
    let mut expected = jobs.clone();
    expected.sort_by_key(|job| job.due);
    sort_jobs_in_a_deque(&mut jobs);
    assert_eq!(jobs, expected);
    assert_eq!(DIRECT_SORTS.get(), 1);
}
