//! Where a walker keeps the element that its stage has made.

const EMPTY: &str = "an iterator was used out of range, at its view's end";

pub struct Slot<T>(Option<T>);

impl<T> Default for Slot<T> {
    fn default() -> Self {
        Slot(None)
    }
}

g_lang::g! {
    #![g(export, safe)]
    use crate::foundation::utility;

    #[g(traits(Default))]
    #[unsafe(stable)] // It only owns its item.
    extern type item_slot<T> = crate::views::slot::Slot<T>;

    extern fun filled<T>(T@ value) -> item_slot<T>@ { Slot(Some(value)) }
    extern fun is_filled<T>(item_slot<T> slot) -> bool@ { slot.0.is_some() }
    extern fun content<T>(item_slot<T> slot) -> T { slot.0.as_ref().expect(EMPTY) }
    extern fun changing_content<T>(item_slot<T>! slot) -> T! { slot.0.as_mut().expect(EMPTY) }
    extern fun take_content<T>(item_slot<T>! slot) -> T@ { slot.0.take().expect(EMPTY) }
    extern fun vacate<T>(item_slot<T>! slot) { slot.0 = None }

    fun copy_of<T> where { CopyConstructible<T> } (item_slot<T> slot) -> item_slot<T>@ {
        return is_filled(slot) ? filled(content(slot)) : @item_slot<T>();
    }
}
