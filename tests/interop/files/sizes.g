concept Sized<T> { fun bytes(T) -> int@; };
model Sized<int> { fun bytes(int) -> int@ { return 4; } };
