//! Takes typed fields out of a JSON object, and reports each that is wrong or left over.

use jiff::Timestamp;
use serde::de::DeserializeOwned;
use serde_json::{Map, Value};

use crate::core::text::quoted;
use crate::core::{Findings, Message, Named, Series};
use crate::formats::messages::FormatsMessage;

/// A JSON object whose fields are taken out as they are read.
pub struct Object<'a> {
    pub path: String,
    pub fields: Map<String, Value>,
    pub findings: &'a mut Findings,
}

impl Object<'_> {
    fn field(&self, name: &str) -> String {
        if self.path.is_empty() { name.to_owned() } else { format!("{}.{name}", self.path) }
    }

    pub fn report(&mut self, name: &str, message: impl Message) {
        self.findings.add(self.field(name), message);
    }

    /// `wrong` is what to say of a value of another type.
    pub fn optional<T: DeserializeOwned>(&mut self, name: &str, wrong: FormatsMessage) -> Option<T> {
        let value = self.fields.shift_remove(name).filter(|value| !value.is_null())?;
        serde_json::from_value(value).map_err(|_| self.report(name, wrong)).ok()
    }

    pub fn required<T: DeserializeOwned>(
        &mut self,
        name: &str,
        wrong: FormatsMessage,
        missing: FormatsMessage,
    ) -> Option<T> {
        let value = self.optional(name, wrong);
        if value.is_none() {
            self.report(name, missing);
        }
        value
    }

    pub fn text(&mut self, name: &str) -> String {
        self.required(name, FormatsMessage::MustBeText, FormatsMessage::MissingText).unwrap_or_default()
    }

    pub fn flag(&mut self, name: &str) -> Option<bool> {
        self.required(name, FormatsMessage::MustBeFlag, FormatsMessage::MissingFlag)
    }

    pub fn number(&mut self, name: &str) -> f64 {
        let number = self.optional(name, FormatsMessage::MustBeNumber);
        if number.is_none() {
            self.findings.add_blank(self.field(name), FormatsMessage::MissingNumber);
        }
        number.unwrap_or(f64::NAN)
    }

    /// A field that is left out is zero, but `null` is a number that was never filled in.
    pub fn number_or_zero(&mut self, name: &str) -> f64 {
        if self.fields.contains_key(name) { self.number(name) } else { 0.0 }
    }

    /// Like [`Self::number_or_zero`], for a field that has no default.
    pub fn number_if_given(&mut self, name: &str) -> Option<f64> {
        self.fields.contains_key(name).then(|| self.number(name))
    }

    pub fn required_choice<T: Named + Default>(&mut self, name: &str) -> T {
        self.choice(name).unwrap_or_else(|| {
            let choices: Vec<String> = T::ALL.iter().map(|choice| quoted(choice.name())).collect();
            self.report(name, FormatsMessage::MissingChoice { choices: choices.join(", ") });
            T::default()
        })
    }

    /// The objects of a list, up to one more than `most`. One that is no object reads as `None`.
    pub fn objects<T>(&mut self, name: &str, most: usize, read: fn(&mut Object) -> T) -> Option<Vec<Option<T>>> {
        let listed: Vec<Value> = self.optional(name, FormatsMessage::MustBeList)?;
        let listed = listed.into_iter().take(most + 1).enumerate();
        Some(listed.map(|(index, value)| self.enter(&format!("{name}[{index}]"), value, read)).collect())
    }

    /// Whether a field is an object with any of these fields.
    pub fn has_any_of(&self, name: &str, inner: &[&str]) -> bool {
        let object = self.fields.get(name).and_then(Value::as_object);
        object.is_some_and(|object| inner.iter().any(|&field| object.contains_key(field)))
    }

    pub fn choice<T: Named>(&mut self, name: &str) -> Option<T> {
        T::from_name(&self.optional::<String>(name, FormatsMessage::MustBeText)?)
            .map_err(|error| self.report(name, error))
            .ok()
    }

    pub fn object<T>(&mut self, name: &str, read: fn(&mut Object) -> T) -> Option<T> {
        let value = self.fields.shift_remove(name).filter(|value| !value.is_null())?;
        self.enter(name, value, read)
    }

    fn enter<T>(&mut self, name: &str, value: Value, read: fn(&mut Object) -> T) -> Option<T> {
        let Value::Object(fields) = value else {
            self.report(name, FormatsMessage::MustBeObject);
            return None;
        };
        let mut inner = Object { path: self.field(name), fields, findings: self.findings };
        let result = read(&mut inner);
        inner.finish();
        Some(result)
    }

    /// A misspelt field would otherwise be passed over in silence.
    pub fn finish(mut self) {
        const MOST_REPORTED: usize = 20;
        for name in std::mem::take(&mut self.fields).keys().take(MOST_REPORTED) {
            self.report(quoted(name).trim_matches('"'), FormatsMessage::UnknownField);
        }
    }
}

pub fn series(object: &mut Object) -> Series {
    let listed: Vec<Value> =
        object.required("values", FormatsMessage::MustBeNumbers, FormatsMessage::MissingNumbers).unwrap_or_default();
    if let Some(index) = listed.iter().position(|value| !value.is_number() && !value.is_null()) {
        object.report(&format!("values[{index}]"), FormatsMessage::MustBeNumberOrNull);
    }
    Series {
        label: object.optional("label", FormatsMessage::MustBeText).unwrap_or_default(),
        start: object
            .required("start", FormatsMessage::MustBeTime, FormatsMessage::MissingTime)
            .unwrap_or(Timestamp::UNIX_EPOCH),
        step_minutes: object
            .required("step_minutes", FormatsMessage::MustBeStep, FormatsMessage::MissingStep)
            .unwrap_or(60),
        values: listed.iter().map(|value| value.as_f64().unwrap_or(f64::NAN)).collect(),
        estimated: object.optional("estimated", FormatsMessage::MustBeSpans).unwrap_or_default(),
    }
}
