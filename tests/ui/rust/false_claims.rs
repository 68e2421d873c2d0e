pub struct Ticket;

pub enum Fare {
    Free,
    Cents(i32),
    Pass,
}

g_lang::g! {
    #[g(traits(Ord))]
    extern type Ticket = crate::Ticket;

    model Debug<Ticket> { };

    extern enum Fare = crate::Fare { Free; int Cents; };
}

fn main() {}
