//! Parts of the page that follow signals. Leptos compiles its machinery anew for each closure, so
//! all go through one boxed type here, which keeps the page small.

use leptos::either::Either;
use leptos::prelude::*;
use leptos::tachys::reactive_graph::OwnedView;

/// Is drawn again, in place, whenever a signal that it reads changes.
pub(super) fn live<V: IntoAny>(mut draw: impl FnMut() -> V + Send + 'static) -> AnyView {
    fn build(draw: Box<dyn FnMut() -> AnyView + Send>) -> AnyView {
        draw.into_any()
    }
    build(Box::new(move || draw().into_any()))
}

/// Gets new elements whenever `key` changes, so that no focus, scrolling or typed text carries over.
pub(super) fn afresh<K: Clone + Send + Sync + 'static>(
    key: Memo<K>,
    draw: impl Fn(K) -> AnyView + Send + 'static,
) -> AnyView {
    // It is not the effect's own, so that the old signals last until their elements are gone.
    let parent = Owner::current().unwrap_or_default();
    let mut is_odd = false;
    live(move || {
        let (key, owner) = (key.get(), parent.child());
        let view = OwnedView::new_with_owner(owner.with(|| untrack(|| draw(key))), owner);
        // Leptos reuses elements unless the variant changes.
        is_odd = !is_odd;
        if is_odd { Either::Left(view) } else { Either::Right(view) }
    })
}

/// Runs soon, and again whenever a signal that it reads changes.
pub(super) fn effect(run: impl FnMut() + 'static) {
    fn start(mut run: Box<dyn FnMut()>) {
        Effect::new(move |_| run());
    }
    start(Box::new(run));
}
