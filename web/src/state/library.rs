//! The scenarios saved in this browser.

use gloo::events::EventListener;
use gloo::utils::window;
use hurb::shell::link::View;
use hurb::shell::store::{Listing, SCENARIO_PREFIX, Shelf, Store};
use hurb::{Error, Scenario};
use leptos::prelude::*;
use serde::Serialize;
use serde::de::DeserializeOwned;
use wasm_bindgen::JsCast;
use web_sys::{Storage, StorageEvent};

use super::App;
use crate::browser;

const LAST_OPEN: &str = "hurb.1.open";

/// `None` where the browser blocks it.
pub struct BrowserShelf(Option<Storage>);

impl Shelf for BrowserShelf {
    fn get(&self, key: &str) -> Option<String> {
        self.0.as_ref()?.get_item(key).ok()?
    }

    fn set(&self, key: &str, value: &str) -> bool {
        self.0.as_ref().is_some_and(|storage| storage.set_item(key, value).is_ok())
    }

    fn remove(&self, key: &str) {
        let _ = self.0.as_ref().map(|storage| storage.remove_item(key));
    }

    fn keys(&self) -> Vec<String> {
        let Some(storage) = &self.0 else { return Vec::new() };
        (0..storage.length().unwrap_or(0)).filter_map(|index| storage.key(index).ok()?).collect()
    }
}

fn shared_shelf() -> BrowserShelf {
    BrowserShelf(window().local_storage().ok().flatten())
}

/// This tab's alone, so that two tabs can keep two scenarios open.
fn tab_shelf() -> BrowserShelf {
    BrowserShelf(window().session_storage().ok().flatten())
}

pub fn recall<T: DeserializeOwned>(key: &str) -> Option<T> {
    serde_json::from_str(&tab_shelf().get(key).or_else(|| shared_shelf().get(key))?).ok()
}

pub fn remember(key: &str, value: &impl Serialize) {
    let text = serde_json::to_string(value).unwrap_or_default();
    tab_shelf().set(key, &text);
    shared_shelf().set(key, &text);
}

#[derive(Clone, Copy)]
pub struct Library {
    store: StoredValue<Store<BrowserShelf>, LocalStorage>,
    /// The open scenario's, once it is saved.
    pub id: RwSignal<Option<String>>,
    /// Why the open scenario is not saved.
    pub trouble: RwSignal<Option<&'static str>>,
    changed: Trigger,
}

impl Library {
    pub fn new() -> Self {
        Self {
            store: StoredValue::new_local(Store::new(shared_shelf())),
            id: RwSignal::default(),
            trouble: RwSignal::default(),
            changed: Trigger::new(),
        }
    }

    pub fn last_open(self) -> Option<(Option<String>, View)> {
        let (id, view): (Option<String>, View) = recall(LAST_OPEN)?;
        let saved = untrack(|| self.list());
        match id {
            Some(id) if !saved.iter().any(|listing| listing.id == id) => {
                Some((saved.first().map(|listing| listing.id.clone()), View::default()))
            }
            id => Some((id, view)),
        }
    }

    pub fn list(self) -> Vec<Listing> {
        self.changed.track();
        self.store.with_value(Store::list)
    }

    pub fn load(self, id: &str) -> Result<Scenario, Error> {
        self.store.write_value().load(id)
    }

    pub fn save(self, scenario: &Scenario) {
        let id = self
            .id
            .get_untracked()
            .unwrap_or_else(|| format!("{:x}-{:x}", browser::now() as u64, (js_sys::Math::random() * 1e6) as u32));
        let trouble = match self.store.write_value().save(&id, scenario, browser::now()) {
            true => None,
            false if shared_shelf().0.is_none() => {
                Some("This browser blocks storage, so your work is not saved. Save the scenario file before you leave.")
            }
            false => Some(
                "The browser's storage is full, so your latest changes are not saved. Delete a scenario, or save the scenario file.",
            ),
        };
        self.trouble.set(trouble);
        self.id.set(Some(id));
        self.changed.notify();
    }

    pub fn delete(self, id: &str) {
        self.store.write_value().delete(id);
        self.changed.notify();
    }

    /// Notes what is open for the next visit, and follows changes that other tabs make.
    pub(super) fn keep_in_step(self, app: App) {
        Effect::new(move || {
            let open = (self.id.get(), app.view());
            if browser::fragment().is_empty() {
                remember(LAST_OPEN, &open);
            }
        });
        EventListener::new(&window(), "storage", move |event| {
            self.changed.notify();
            let event: &StorageEvent = event.unchecked_ref();
            let Some(id) = self
                .id
                .get_untracked()
                .filter(|id| event.key().is_none_or(|key| key == format!("{SCENARIO_PREFIX}{id}")))
            else {
                return;
            };
            let notice = match self.load(&id) {
                Ok(theirs) => {
                    app.history
                        .update(|history| history.record(app.scenario.get_untracked(), "another tab", browser::now()));
                    app.replace(theirs);
                    "This scenario was changed in another tab, and shows that change here too. Undo brings yours back."
                }
                Err(_) => "This scenario was deleted in another tab. An edit here saves it again.",
            };
            app.notice.set(Some(notice.into()));
        })
        .forget();
    }
}
