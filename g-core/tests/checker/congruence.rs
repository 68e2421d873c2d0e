//! The checker's type equality against a naive congruence closure.

use crate::random::Random;
use crate::support::errors;

const PARAMETERS: [&str; 3] = ["A", "B", "C"];
/// The one head that is neither injective nor distinct from the others.
const ASSOCIATED: &str = "Has";

/// Every subterm once, each after its parts.
#[derive(Default)]
struct Terms(Vec<(&'static str, Vec<usize>)>);

impl Terms {
    fn random(&mut self, random: &mut Random, depth: usize) -> usize {
        let leaves = [
            ("A", 0),
            ("B", 0),
            ("C", 0),
            ("A", 0),
            ("B", 0),
            ("red", 0),
            ("green", 0),
        ];
        let nodes = [("box", 1), ("both", 2), (ASSOCIATED, 1), (ASSOCIATED, 1)];
        let (head, arity) = if depth == 0 || random.below(3) == 0 {
            random.pick(&leaves)
        } else {
            random.pick(&nodes)
        };
        let term = (
            head,
            (0..arity).map(|_| self.random(random, depth - 1)).collect(),
        );
        self.0
            .iter()
            .position(|known| *known == term)
            .unwrap_or_else(|| {
                self.0.push(term);
                self.0.len() - 1
            })
    }

    fn text(&self, term: usize) -> String {
        let (head, parts) = &self.0[term];
        let parts = parts
            .iter()
            .map(|part| self.text(*part))
            .collect::<Vec<_>>()
            .join(", ");
        match *head {
            ASSOCIATED => format!("Has<{parts}>.part"),
            _ if parts.is_empty() => head.to_string(),
            _ => format!("{head}<{parts}>"),
        }
    }

    fn is_constructor(&self, term: usize) -> bool {
        self.0[term].0 != ASSOCIATED && !PARAMETERS.contains(&self.0[term].0)
    }

    /// The class of each term, or `None` if the equations are contradictory.
    fn close(&self, equations: &[(usize, usize)]) -> Option<Vec<usize>> {
        let count = self.0.len();
        let (mut class, mut pending): (Vec<usize>, _) = ((0..count).collect(), equations.to_vec());
        while let Some((a, b)) = pending.pop() {
            let (kept, merged) = (class[a], class[b]);
            class
                .iter_mut()
                .filter(|class| **class == merged)
                .for_each(|class| *class = kept);
            for (a, b) in (0..count).flat_map(|a| (0..a).map(move |b| (a, b))) {
                let ((head, parts), (other_head, other_parts)) = (&self.0[a], &self.0[b]);
                let unequal: Vec<_> = parts
                    .iter()
                    .copied()
                    .zip(other_parts.iter().copied())
                    .filter(|(a, b)| class[*a] != class[*b])
                    .collect();
                if class[a] != class[b] {
                    pending.extend((head == other_head && unequal.is_empty()).then_some((a, b)));
                } else if self.is_constructor(a) && self.is_constructor(b) {
                    (head == other_head).then(|| pending.extend(unequal))?;
                }
            }
        }
        // A class is finite once the parts of all its constructors are.
        let mut finite = vec![false; count];
        for term in (0..count).cycle().take(count * count) {
            let mut constructors = (0..count)
                .filter(|other| class[*other] == class[term] && self.is_constructor(*other));
            finite[term] =
                constructors.all(|other| self.0[other].1.iter().all(|part| finite[*part]));
        }
        finite.iter().all(|finite| *finite).then_some(class)
    }
}

#[test]
fn types_are_equal_exactly_when_the_closure_says_so() {
    let (mut contradictions, mut derived) = (0, 0);
    for seed in 0..400 {
        let (mut random, mut terms) = (Random(seed), Terms::default());
        let equations: Vec<_> = (0..=random.below(3))
            .map(|_| (terms.random(&mut random, 2), terms.random(&mut random, 2)))
            .collect();
        (0..3).for_each(|_| _ = terms.random(&mut random, 2));

        let all = 0..terms.0.len();
        let assumed = all
            .clone()
            .filter(|term| terms.0[*term].0 == ASSOCIATED)
            .map(|term| terms.text(term));
        let mut constraints: Vec<String> = assumed
            .map(|text| text[..text.len() - ".part".len()].to_owned())
            .collect();
        for (a, b) in &equations {
            constraints.insert(
                random.below(constraints.len() + 1),
                format!("{} == {}", terms.text(*a), terms.text(*b)),
            );
        }
        let pairs: Vec<(usize, usize)> = all.flat_map(|a| (0..a).map(move |b| (a, b))).collect();
        let probes: String = pairs
            .iter()
            .map(|(a, b)| format!("\nfun({}* p) -> {}*@: p;", terms.text(*a), terms.text(*b)))
            .collect();
        let source = format!(
            "struct red {{ }}; struct green {{ }}; struct box<T> {{ }}; struct both<T, U> {{ }}; \
             concept Has<T> {{ type part; }}; fun f<A, B, C> where {{ {} }} () {{ {probes} }}",
            constraints.join(", ")
        );

        let refused: Vec<usize> = errors(&source).iter().map(|error| error.line).collect();
        let Some(class) = terms.close(&equations) else {
            assert!(
                refused.contains(&1),
                "seed {seed}: a contradiction was accepted in {source}"
            );
            contradictions += 1;
            continue;
        };
        let unequal: Vec<usize> = (2..)
            .zip(&pairs)
            .filter(|(_, (a, b))| class[*a] != class[*b])
            .map(|(line, _)| line)
            .collect();
        assert_eq!(refused, unequal, "seed {seed}: {source}");
        derived += (pairs.len() - unequal.len()).saturating_sub(equations.len());
    }
    assert!(
        contradictions > 50 && derived > 100,
        "too few cases of interest: {contradictions}, {derived}"
    );
}
