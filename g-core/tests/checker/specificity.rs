//! "More specific" is a strict partial order, whatever the order of the declarations.

use crate::random::Random;
use crate::support::errors;

/// Each applies to `Pick<int*, int*>`.
const MODELS: &[&str] = &[
    "<T, U> Pick<T, U>",
    "<T> Pick<T, T>",
    "<T, U> Pick<T*, U>",
    "<T, U> Pick<T, U*>",
    "<T, U> Pick<T*, U*>",
    "<T> Pick<T*, T*>",
    "<T> Pick<int*, T>",
    "Pick<int*, int*>",
    "<T, U> where { Weak<T> } Pick<T*, U>",
    "<T, U> where { Strong<T> } Pick<T*, U>",
    "<T, U> where { Other<T> } Pick<T*, U>",
    "<T, U> where { Strong<T>, Other<T> } Pick<T*, U*>",
    "<T, U> where { T == U, Weak<T> } Pick<T*, U*>",
];

/// The model that a lookup chooses among these, or `None` if it is ambiguous.
fn winner(models: &[usize]) -> Option<usize> {
    let declare = |index: &usize| {
        format!(
            "struct tag{index}_ {{ }}; model {} {{ type tag = tag{index}_; }};",
            MODELS[*index]
        )
    };
    let errors = errors(&format!(
        "concept Weak<T> {{ }}; concept Strong<T> {{ refines Weak<T>; }}; concept Other<T> {{ }};
         model Strong<int> {{ }}; model Other<int> {{ }}; concept Pick<T, U> {{ type tag; }}; {}
         fun reveal(Pick<int*, int*>.tag chosen) -> int@ {{ return chosen; }}",
        models.iter().map(declare).collect::<String>()
    ));
    let [error] = &errors[..] else {
        panic!("the probe draws one error")
    };
    let winner = models
        .iter()
        .copied()
        .find(|index| error.message.contains(&format!("tag{index}_")));
    assert!(
        winner.is_some() || error.message.contains("ambiguous"),
        "{}",
        error.message
    );
    winner
}

#[test]
fn a_lookup_chooses_the_greatest_model_of_a_strict_partial_order() {
    let all: Vec<usize> = (0..MODELS.len()).collect();
    let row = |a: usize| {
        all.iter()
            .map(|b| a != *b && winner(&[a, *b]) == Some(a))
            .collect()
    };
    let beats: Vec<Vec<bool>> = all.iter().copied().map(row).collect();
    assert!(beats[9][8] && beats[5][1] && !beats[2][3] && !beats[3][2]);
    for (a, b) in all
        .iter()
        .flat_map(|a| all.iter().map(move |b| (*a, *b)))
        .filter(|(a, b)| beats[*a][*b])
    {
        assert!(!beats[b][a], "{a} and {b} beat each other");
        assert!(
            all.iter().all(|c| !beats[b][*c] || beats[a][*c]),
            "{a} beats {b} but not all that {b} beats"
        );
    }

    let mut random = Random(1);
    for _ in 0..300 {
        let mut rest = all.clone();
        let models: Vec<usize> = (0..2 + random.below(4))
            .map(|_| rest.remove(random.below(rest.len())))
            .collect();
        let greatest = models
            .iter()
            .copied()
            .find(|a| models.iter().all(|b| a == b || beats[*a][*b]));
        assert_eq!(winner(&models), greatest, "among {models:?}");
    }
}
