//! Gives every state a name of its own.

use rustc_hash::FxHashSet;

use super::nfa::Nfa;

/// The first holder of a name keeps it. Later ones, and those without a name, get `q` and a free number.
pub(crate) fn make_distinct(names: &mut [&mut String]) {
    let mut taken = FxHashSet::default();
    let keeps: Vec<bool> = names.iter().map(|name| !name.is_empty() && taken.insert(String::clone(name))).collect();
    let free = (1_usize..).map(|number| format!("q{number}")).filter(|name| !taken.contains(name));
    for ((name, _), fresh) in names.iter_mut().zip(keeps).filter(|&(_, keeps)| !keeps).zip(free) {
        **name = fresh;
    }
}

impl Nfa {
    pub(crate) fn make_names_distinct(&mut self) {
        make_distinct(&mut self.states.iter_mut().map(|state| &mut state.name).collect::<Vec<_>>());
    }
}
