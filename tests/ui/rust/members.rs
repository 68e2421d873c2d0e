// G could not reach any of these members soundly.

pub union Bits {
    pub number: usize,
    pub flag: bool,
}

#[repr(packed)]
pub struct Header {
    pub length: i64,
}

pub struct Job {
    pub priority: i32,
}

g_lang::g! {
    extern type Bits = crate::Bits { bool flag; };
    extern type Header = crate::Header { long length; };
    extern type SharedJob = std::rc::Rc<crate::Job> { int priority; };
}

fn main() {}
