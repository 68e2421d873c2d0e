//! Sorting networks as data. One short loop serves every length, and has no branch to mispredict.

/// The longest sequence that has a network.
const LONGEST: usize = 32;

/// The networks of all lengths, one after another. That of `n` is from `starts[n]` to the next.
struct Networks {
    comparators: [[u8; 2]; 2625],
    starts: [u16; LONGEST + 2],
}

static NETWORKS: Networks = {
    let mut networks = Networks {
        comparators: [[0; 2]; _],
        starts: [0; _],
    };
    let mut n = 2;
    while n <= LONGEST {
        networks.add(n);
        n += 1;
    }
    networks
};

impl Networks {
    /// Batcher's odd-even merge sort, less the comparators that reach beyond `n`.
    const fn add(&mut self, n: usize) {
        self.starts[n + 1] = self.starts[n];
        let mut run = 1;
        while run < n {
            let mut distance = run;
            while distance > 0 {
                self.add_layer(n, run, distance);
                distance /= 2;
            }
            run *= 2;
        }
    }

    /// One step in merging neighbouring runs. Its comparators do not wait for one another.
    const fn add_layer(&mut self, n: usize, run: usize, distance: usize) {
        let mut low = 0;
        while low + distance < n {
            let high = low + distance;
            let is_one_merge = low / (2 * run) == high / (2 * run);
            if is_one_merge && (distance == run || low & distance != 0) {
                self.comparators[self.starts[n + 1] as usize] = [low as u8, high as u8];
                self.starts[n + 1] += 1;
            }
            low += 1;
        }
    }
}

g_lang::g! {
    #![g(export, safe)]

    /// Two positions whose elements are to be put in order.
    #[repr(C)]
    struct comparator { u8 low; u8 high; };

    /// Where the network for `n` elements starts, and that for `n - 1` ends. Panics beyond 33.
    extern fun network(ptrdiff_t n) -> const comparator*@ {
        let start = usize::from(NETWORKS.starts[n as usize]);
        NETWORKS.comparators.as_ptr().wrapping_add(start).cast_mut().cast()
    }
}
