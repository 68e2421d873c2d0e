// One large generic function: five sorts, and a count of the distinct values.

concept Ordered<T> {
    T(T);
    fun operator=(T!, T) -> T!;
    fun operator<(T, T) -> bool@;
};

fun exchange<T> where { Ordered<T> } (T! a, T! b) {
    let held = a;
    a = b;
    b = held;
}

fun arrange<T> where { Ordered<T> } (T* a, T* spare, int n, int method) -> int@ {
    if (method == 0) {
        // Shell's sort.
        for (let gap = n / 2; gap > 0; gap /= 2)
            for (let i = gap; i < n; ++i) {
                let held = a[i];
                let j = i;
                for (; j >= gap and held < a[j - gap]; j -= gap) a[j] = a[j - gap];
                a[j] = held;
            }
    } else if (method == 1) {
        // Heapsort.
        let start = n / 2;
        let end = n;
        while (end > 1) {
            if (start > 0) --start;
            else exchange(a[0], a[--end]);
            for (let root = start; 2 * root + 1 < end;) {
                let child = 2 * root + 1;
                if (child + 1 < end and a[child] < a[child + 1]) ++child;
                if (not (a[root] < a[child])) break;
                exchange(a[root], a[child]);
                root = child;
            }
        }
    } else if (method == 2) {
        // Merge sort, from the bottom up.
        for (let width = 1; width < n; width *= 2) {
            for (let low = 0; low < n; low += 2 * width) {
                let middle = low + width < n ? low + width : n;
                let high = middle + width < n ? middle + width : n;
                let i = low;
                let j = middle;
                let k = low;
                while (i < middle and j < high) {
                    if (a[j] < a[i]) spare[k++] = a[j++];
                    else spare[k++] = a[i++];
                }
                while (i < middle) spare[k++] = a[i++];
                while (j < high) spare[k++] = a[j++];
            }
            for (let i = 0; i < n; ++i) a[i] = spare[i];
        }
    } else if (method == 3) {
        // Comb sort.
        let gap = n;
        for (let changed = true; gap > 1 or changed;) {
            gap = gap > 1 ? gap * 10 / 13 : 1;
            changed = false;
            for (let i = 0; i + gap < n; ++i)
                if (a[i + gap] < a[i]) {
                    exchange(a[i], a[i + gap]);
                    changed = true;
                }
        }
    } else {
        // Insertion sort, with a binary search.
        for (let i = 1; i < n; ++i) {
            let held = a[i];
            let low = 0;
            for (let high = i; low < high;) {
                let middle = (low + high) / 2;
                if (held < a[middle]) high = middle;
                else low = middle + 1;
            }
            for (let j = i; j > low; --j) a[j] = a[j - 1];
            a[low] = held;
        }
    }
    let distinct = n > 0 ? 1 : 0;
    for (let i = 1; i < n; ++i)
        if (a[i - 1] < a[i]) ++distinct;
    return distinct;
}
