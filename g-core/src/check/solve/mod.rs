//! Where clauses and the search for models.

pub mod clauses;
pub mod lookup;
