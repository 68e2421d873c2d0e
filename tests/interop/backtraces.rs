//! A panic in G names the line of G.

use std::backtrace::Backtrace;

const FIRST_LINE: u32 = line!();
g_lang::g! {
    extern fun trace() -> String@ { Backtrace::force_capture().to_string() }
    concept Trace<T> { fun run(T) -> String@; };
    model Trace<int> {
        fun run(int) -> String@ {
            return trace();
        }
    };
    fun through<T> where { Trace<T> } (T x) -> String@ {
        return run(x);
    }
    fun start() -> String@ {
        return through(1);
    }
}

#[test]
#[cfg(debug_assertions)]
fn each_g_frame_has_its_line() {
    let trace = start();
    for line in [6, 10, 13] {
        assert!(
            trace.contains(&format!("backtraces.rs:{}:", FIRST_LINE + line)),
            "no line {line} in {trace}"
        );
    }
}
