//! Gives each row a column of its own that fits it, by Kuhn's augmenting paths.
//!
//! It asks whether a row fits a column and waits to be told, since to find out may take a whole
//! search of the caller's.

g_lang::g! {
    #![g(export, safe)]
    pub use g_stl::vector;

    /// While it `is_asking`, the question is about `row` and `column`.
    struct assignment {
        bool is_asking;
        bool is_complete;
        int row;
        int column;
        /// Whether rows that fit one column fit all the same ones, so that none need ever move.
        bool is_transitive;
        vector<int> column_of;
        vector<int> row_of;
        /// The column of the last question about each row, if it did fit.
        vector<int> last_fit;
        /// The first `placed` rows have columns, which are the first of `columns`.
        int placed;
        vector<int> columns;
        /// The rows that could make way for the next, breadth first, and how far it has asked.
        vector<int> movers;
        int mover;
        int offset;
        vector<int> wanted_by;
        int confirmed;
    };

    private:

    /// Whether some question is left that could place the next row.
    fun ask_to_place(assignment! a) -> bool@ {
        let n = size(a.columns);
        if (empty(a.movers)) push_back(a.placed, a.movers);
        for (; a.mover < size(a.movers); ++a.mover) {
            for (; a.offset < (a.is_transitive ? n - a.placed : n); ++a.offset) {
                a.row = a.movers[a.mover];
                a.column = a.columns[(a.placed + a.offset) % n];
                if (a.wanted_by[a.column] < 0) return true;
            }
            a.offset = 0;
        }
        return false;
    }

    /// Asks once more about a row whose last question was not about its own column, so that the
    /// caller need keep only what it has found out last.
    fun ask_to_confirm(assignment! a) -> bool@ {
        for (; a.confirmed < a.placed; ++a.confirmed) {
            a.row = a.confirmed;
            a.column = a.column_of[a.row];
            if (a.last_fit[a.row] != a.column) return true;
        }
        a.is_complete = true;
        return false;
    }

    fun ask(assignment! a) {
        a.is_asking = a.placed < size(a.column_of) ? ask_to_place(a) : ask_to_confirm(a);
    }

    /// The column in question is free, and each row on the way to it moves over.
    fun place(assignment! a) {
        a.columns[a.placed + a.offset] = a.columns[a.placed];
        a.columns[a.placed] = a.column;
        let column = a.column;
        while (column >= 0) {
            let row = a.wanted_by[column];
            a.row_of[column] = row;
            column = memory.replace(a.column_of[row], column);
        }
        while (not empty(a.movers)) {
            let row = take_back(a.movers);
            a.wanted_by[a.column_of[row]] = -1;
        }
        a.mover = 0;
        a.offset = 0;
        ++a.placed;
    }

    public:

    /// An assignment that has asked its first question, if it has any.
    fun assignment_of(int@ rows, int@ columns, bool@ is_transitive) -> assignment@ {
        let a = @assignment{
            is_transitive = is_transitive,
            column_of = @vector<int>(rows, -1),
            row_of = @vector<int>(columns, -1),
            last_fit = @vector<int>(rows, -1),
            wanted_by = @vector<int>(columns, -1)
        };
        for (let column = 0; column < columns; ++column) push_back(column, a.columns);
        ask(a);
        return a;
    }

    /// Tells it whether the row fits the column.
    fun answer(bool@ fits, assignment! a) {
        a.last_fit[a.row] = fits ? a.column : -1;
        if (a.placed == size(a.column_of)) {
            a.is_asking = fits and ask_to_confirm(a);
            return;
        }
        if (fits) a.wanted_by[a.column] = a.row;
        if (fits and a.row_of[a.column] < 0) {
            place(a);
        } else {
            if (fits) push_back(a.row_of[a.column], a.movers);
            ++a.offset;
        }
        ask(a);
    }
}
