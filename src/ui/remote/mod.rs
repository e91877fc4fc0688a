//! Gets answers from workers, so that the page itself never has much to do.

pub(super) mod channel;

use std::sync::Arc;

use js_sys::{Array, Uint8Array};
use leptos::prelude::*;
use leptos::task::spawn_local;

use super::browser;
use super::controls::button;
use super::speech::{say, tr};
use crate::text::{Phrase, Text};
use crate::worker::Job;
use channel::{Channel, Failure};

/// Budgets end every job long before this. It is for a worker that died without a word.
const DEADLINE_MS: u64 = 60_000;

thread_local! {
    static ERRANDS: Channel = engine("tutor");
}

pub(super) fn engine(program: &'static str) -> Channel {
    Channel::new("engine-worker.js", Some(program), DEADLINE_MS)
}

pub(super) async fn ask<J: Job>(channel: &Channel, job: &J) -> Result<J::Answer, Failure> {
    let bytes = postcard::to_allocvec(job).map_err(|_| Failure::Died)?;
    let answer = channel.call(Array::of2(&J::NAME.into(), &Uint8Array::from(&bytes[..])).into()).await?;
    postcard::from_bytes(&Uint8Array::new(&answer).to_vec()).map_err(|_| Failure::Died)
}

/// A one-off job for the tutor, which nothing cancels.
pub(super) async fn errand<J: Job>(job: J) -> Result<J::Answer, Failure> {
    ask(&ERRANDS.with(Channel::clone), &job).await
}

/// The answer to a question that keeps changing. A new question cancels the work on the old one.
pub(super) struct Followed<J: Job> {
    question: Memo<Option<J>>,
    answered: RwSignal<Option<Answered<J>>>,
    retry: Trigger,
}

/// An answer is kept with its question, so that it can never be taken for that of another.
type Answered<J> = (J, Result<Arc<<J as Job>::Answer>, Failure>);

impl<J: Job> Clone for Followed<J> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<J: Job> Copy for Followed<J> {}

impl<J: Job + Clone + PartialEq> Followed<J> {
    /// Asks once the question has stood for `patience_ms`.
    pub(super) fn new(patience_ms: u64, question: impl Fn() -> Option<J> + Send + Sync + 'static) -> Self {
        let followed =
            Self { question: Memo::new(move |_| question()), answered: RwSignal::new(None), retry: Trigger::new() };
        let channel = engine(J::PROGRAM);
        let owned = StoredValue::new_local(channel.clone());
        on_cleanup(move || owned.try_get_value().into_iter().for_each(Channel::close));
        Effect::new(move || {
            followed.retry.track();
            channel.cancel();
            let (Some(job), channel) = (followed.question.get(), channel.clone()) else { return };
            if followed.answered.with_untracked(|answered| matches!(answered, Some((asked, Ok(_))) if *asked == job)) {
                return;
            }
            spawn_local(async move {
                if patience_ms > 0 {
                    browser::pause(patience_ms).await;
                }
                if followed.question.try_with_untracked(|question| question.as_ref() == Some(&job)) == Some(true) {
                    let answer = ask(&channel, &job).await;
                    if !matches!(answer, Err(Failure::Cancelled)) {
                        followed.answered.try_set(Some((job, answer.map(Arc::new))));
                    }
                }
            });
        });
        followed
    }

    /// `None` until the current question is answered.
    pub(super) fn current(self) -> Option<Result<Arc<J::Answer>, Failure>> {
        let question = self.question.read();
        self.answered.with(|answered| {
            answered.as_ref().filter(|(job, _)| Some(job) == question.as_ref()).map(|(_, answer)| answer.clone())
        })
    }

    pub(super) fn answer(self) -> Option<Arc<J::Answer>> {
        self.current()?.ok()
    }

    pub(super) fn ask_again(self) {
        self.answered.set(None);
        self.retry.notify();
    }

    /// Says so if the worker failed, and offers another try.
    pub(super) fn trouble(self) -> AnyView {
        let failure = Memo::new(move |_| self.current().and_then(Result::err));
        (move || failure.get().map(|failure| failure_view(&failure, move || self.ask_again()))).into_any()
    }
}

pub(super) fn failure_view(failure: &impl Phrase, retry: impl Fn() + 'static) -> AnyView {
    view! { <div class="notice problem" role="alert"><p>{say(failure)}</p>{button("", tr("Try again", "Noch einmal versuchen"), retry)}</div> }.into_any()
}

impl Phrase for Failure {
    fn text(&self) -> Text {
        match self {
            Self::NotLoaded => text!(
                "A part of samelang could not be loaded. Your text is safe. Check the connection and try again, or reload the page.",
                "Ein Teil von samelang ließ sich nicht laden. Ihr Text bleibt erhalten. Prüfen Sie die Verbindung und versuchen Sie es erneut, oder laden Sie die Seite neu."
            ),
            Self::Died | Self::Cancelled => text!(
                "The computation broke off, perhaps for lack of memory. Your text is safe.",
                "Die Berechnung ist abgebrochen, vielleicht aus Speichermangel. Ihr Text bleibt erhalten."
            ),
            Self::TimedOut => {
                text!("This took too long and was stopped.", "Das hat zu lange gedauert und wurde abgebrochen.")
            }
        }
    }
}
