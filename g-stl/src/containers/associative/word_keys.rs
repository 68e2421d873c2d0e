//! Keys that are whole numbers of four or eight bytes.
//!
//! If the hash of such a key is its value, then only keys with the same bits can be equal. A table
//! can then search without the functions that it keeps, and so without an indirect call.

use typeid::of;

g_lang::g! {
    #![g(export)]
    use crate::foundation::seeds;

    /// Asked of the type and not of a model, since `bits_of` must never read padding.
    #[inline(always)]
    extern fun is_word<K>() -> bool@ {
        let key = of::<K>();
        let is_signed = key == of::<i32>() || key == of::<i64>() || key == of::<isize>();
        is_signed || key == of::<u32>() || key == of::<u64>() || key == of::<usize>()
    }

    /// Whether no two words of this type have one code.
    fun has_own_code<K>() -> bool@ { return memory.size_of<|K|>() == 4; }

    /// The key must be a word.
    fun bits_of<K>(K key) -> u64@ {
        return has_own_code<|K|>() ? @u64(*@const unsigned*(&key)) : *@const u64*(&key);
    }

    /// The key must be a word.
    #[inline(always)]
    fun code_of_word<K>(K key, u64 seed) -> unsigned@ {
        if (not has_own_code<|K|>()) return @unsigned(mix_in_seed(bits_of(key), seed));
        // Each step can be undone. The factors are odd, and are the halves of 2⁶⁴ over the golden ratio.
        let code = (@unsigned(bits_of(key)) ^ @unsigned(seed)) * @unsigned(0x9e3779b9);
        code = (code ^ (code >> 16) ^ @unsigned(seed >> 32)) * @unsigned(0x7f4a7c15);
        return code ^ (code >> 16);
    }
}
