//! The scenario file. It is read field by field, so that every mistake is reported at its place.

use std::collections::BTreeMap;

use jiff::Timestamp;
use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::{Map, Value};

use super::messages::FormatsMessage;
use crate::core::text::quoted;
use crate::core::{Error, Findings, Message, Named, Quoted, Series};
use crate::data::FurtherSeries;
use crate::market::OrderSettings;
use crate::plant::{Chp, Dump, HeatCost, Kind, MAX_UNITS, Plant, Solar, Storage, Unit, UnitState};
use crate::scenario::{Scenario, Settings, WhatIf};
use crate::study::CompareOptions;

const VERSION: u64 = 1;

impl Scenario {
    /// Reads and checks a scenario file.
    pub fn from_json(json: &str) -> Result<Self, Error> {
        let (scenario, mut findings) = read(json)?;
        scenario.gather_findings(&mut findings);
        findings.finish().map(|()| scenario)
    }

    /// Reads what the page wrote, which may have been left with invalid fields.
    #[doc(hidden)]
    pub fn from_draft(json: &str) -> Result<Self, Error> {
        let (scenario, findings) = read(json)?;
        // An empty number shows in its form; anything else would be lost without a word.
        findings.without_blanks().finish().map(|()| scenario)
    }

    /// The scenario file's text.
    pub fn to_json(&self) -> String {
        #[derive(Serialize)]
        struct File<'a> {
            version: u64,
            #[serde(flatten)]
            scenario: &'a Scenario,
        }
        serde_json::to_string(&File { version: VERSION, scenario: self }).unwrap_or_default()
    }
}

fn read(json: &str) -> Result<(Scenario, Findings), Error> {
    super::check_size(json.len())?;
    let value: Value = serde_json::from_str(json.trim_start_matches('\u{feff}'))
        .map_err(|error| Error::unreadable(FormatsMessage::BrokenJson { cause: error.to_string() }))?;
    let Value::Object(fields) = value else { return Err(Error::unreadable(FormatsMessage::NotAnObject)) };
    let mut findings = Findings::default();
    let mut file = Object { path: String::new(), fields, findings: &mut findings };
    match file.fields.shift_remove("version").as_ref().map(Value::as_u64) {
        Some(Some(VERSION)) => {}
        Some(Some(newer)) if newer > VERSION => {
            let (version, known) = (newer.to_string(), VERSION.to_string());
            return Err(Error::unreadable(FormatsMessage::ScenarioTooNew { version, known }));
        }
        _ => return Err(Error::unreadable(FormatsMessage::NoVersion { known: VERSION.to_string() })),
    }
    let scenario = Scenario {
        name: file.optional("name", FormatsMessage::MustBeText).unwrap_or_default(),
        currency: file.text("currency"),
        time_zone: file.text("time_zone"),
        plant: file.object("plant", plant).unwrap_or_default(),
        settings: file.object("settings", settings).unwrap_or_default(),
        prices: file.object("prices", series),
        demand: file.object("demand", series),
        forecast: file.object("forecast", series),
        series: file.object("series", further_series).unwrap_or_default(),
    };
    file.finish();
    Ok((scenario, findings))
}

/// A JSON object whose fields are taken out as they are read.
struct Object<'a> {
    path: String,
    fields: Map<String, Value>,
    findings: &'a mut Findings,
}

impl Object<'_> {
    fn field(&self, name: &str) -> String {
        if self.path.is_empty() { name.to_owned() } else { format!("{}.{name}", self.path) }
    }

    fn report(&mut self, name: &str, message: impl Message) {
        self.findings.add(self.field(name), message);
    }

    /// `wrong` is what to say of a value of another type.
    fn optional<T: DeserializeOwned>(&mut self, name: &str, wrong: FormatsMessage) -> Option<T> {
        let value = self.fields.shift_remove(name).filter(|value| !value.is_null())?;
        serde_json::from_value(value).map_err(|_| self.report(name, wrong)).ok()
    }

    fn required<T: DeserializeOwned>(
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

    fn text(&mut self, name: &str) -> String {
        self.required(name, FormatsMessage::MustBeText, FormatsMessage::MissingText).unwrap_or_default()
    }

    fn flag(&mut self, name: &str) -> Option<bool> {
        self.required(name, FormatsMessage::MustBeFlag, FormatsMessage::MissingFlag)
    }

    fn number(&mut self, name: &str) -> f64 {
        let number = self.optional(name, FormatsMessage::MustBeNumber);
        if number.is_none() {
            self.findings.add_blank(self.field(name), FormatsMessage::MissingNumber);
        }
        number.unwrap_or(f64::NAN)
    }

    /// A field that is left out is zero, but `null` is a number that was never filled in.
    fn number_or_zero(&mut self, name: &str) -> f64 {
        if self.fields.contains_key(name) { self.number(name) } else { 0.0 }
    }

    fn choice<T: Named>(&mut self, name: &str) -> Option<T> {
        T::from_name(&self.optional::<String>(name, FormatsMessage::MustBeText)?)
            .map_err(|error| self.report(name, error))
            .ok()
    }

    fn object<T>(&mut self, name: &str, read: fn(&mut Object) -> T) -> Option<T> {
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
    fn finish(mut self) {
        const MOST_REPORTED: usize = 20;
        for name in std::mem::take(&mut self.fields).keys().take(MOST_REPORTED) {
            self.report(quoted(name).trim_matches('"'), FormatsMessage::UnknownField);
        }
    }
}

fn plant(object: &mut Object) -> Plant {
    let listed: Vec<Value> =
        object.required("units", FormatsMessage::MustBeList, FormatsMessage::MissingList).unwrap_or_default();
    let read = |(index, value)| {
        let unit = object.enter(&format!("units[{index}]"), value, unit);
        // A stand-in keeps the later units' places in the findings right.
        unit.unwrap_or_else(|| Unit { name: format!("\u{fffd}{index}"), ..Unit::boiler("", 0.0, 0.0) })
    };
    let units = listed.into_iter().take(MAX_UNITS + 1).enumerate().map(read).collect();
    let dump = |object: &mut Object| Dump { max_heat: object.number("max_heat"), cost: object.number("cost") };
    Plant { units, storage: object.object("storage", storage), dump: object.object("dump", dump) }
}

fn unit(object: &mut Object) -> Unit {
    let mut unit = Unit {
        name: object.text("name"),
        kind: Kind::Boiler,
        heat_cost: match object
            .fields
            .get("heat_cost")
            .is_some_and(Value::is_object)
            .then(|| object.object("heat_cost", series))
            .flatten()
        {
            Some(series) => HeatCost::Varying(series),
            None => HeatCost::Fixed(object.number("heat_cost")),
        },
        outages: object.optional("outages", FormatsMessage::MustBeOutages).unwrap_or_default(),
        max_heat: object.number("max_heat"),
        to_network: object.flag("to_network").unwrap_or(true),
        to_storage: object.flag("to_storage").unwrap_or(true),
    };
    match object.required::<String>("kind", FormatsMessage::MustBeKind, FormatsMessage::MissingKind).as_deref() {
        Some("boiler") => {}
        Some("chp") => unit.kind = Kind::Chp(chp(object)),
        Some("electric") => unit.kind = Kind::Electric { cop: object.number("cop") },
        Some("solar") => {
            unit.kind = Kind::Solar(Solar {
                available: object.object("available", series),
                forecast: object.object("forecast", series),
            })
        }
        other => {
            object.report("kind", FormatsMessage::UnknownKind { name: Quoted(other.unwrap_or_default().into()) });
            object.fields.clear();
        }
    }
    unit
}

fn chp(object: &mut Object) -> Chp {
    let state =
        |object: &mut Object| UnitState { on: object.flag("on").unwrap_or_default(), hours: object.number("hours") };
    Chp {
        min_power: object.number("min_power"),
        max_power: object.number("max_power"),
        heat_to_power: object.number("heat_to_power"),
        start_cost: object.number_or_zero("start_cost"),
        min_up_hours: object.number_or_zero("min_up_hours"),
        min_down_hours: object.number_or_zero("min_down_hours"),
        state: object.object("state", state),
    }
}

fn storage(object: &mut Object) -> Storage {
    Storage {
        min: object.number("min"),
        max: object.number("max"),
        initial: object.number("initial"),
        max_flow: object.number("max_flow"),
        loss_per_hour: object.number_or_zero("loss_per_hour"),
    }
}

fn settings(object: &mut Object) -> Settings {
    Settings {
        day: object.optional("day", FormatsMessage::MustBeDay),
        horizon_days: object.optional("horizon_days", FormatsMessage::MustBeHorizon),
        method: object.choice("method"),
        forecaster: object.choice("forecaster"),
        solver: object.choice("solver"),
        imbalance_premium: object.optional("imbalance_premium", FormatsMessage::MustBeNumber),
        price_floor: object.optional("price_floor", FormatsMessage::MustBeNumber),
        price_cap: object.optional("price_cap", FormatsMessage::MustBeNumber),
        block_orders: object.optional("block_orders", FormatsMessage::MustBeFlag),
        linked_block_limits: object.choice("linked_block_limits"),
        solar_share: object.optional("solar_share", FormatsMessage::MustBeNumber),
        what_if: object.object("what_if", what_if),
        order: object.object("order", order),
        decimal_mark: object.choice("decimal_mark"),
        compare: object.object("compare", compare),
    }
}

fn what_if(object: &mut Object) -> WhatIf {
    let mut factor = |name| object.optional(name, FormatsMessage::MustBeNumber).unwrap_or(1.0);
    WhatIf {
        boiler_cost: factor("boiler_cost"),
        storage_size: factor("storage_size"),
        price_level: factor("price_level"),
    }
}

fn order(object: &mut Object) -> OrderSettings {
    let mut text = |name| object.optional(name, FormatsMessage::MustBeText).unwrap_or_default();
    OrderSettings {
        auction_id: text("auction_id"),
        contract_id: text("contract_id"),
        portfolio: text("portfolio"),
        area_code: text("area_code"),
        comment: text("comment"),
        euro_rate: object.optional("euro_rate", FormatsMessage::MustBeNumber),
    }
}

fn compare(object: &mut Object) -> CompareOptions {
    CompareOptions {
        from: object.optional("from", FormatsMessage::MustBeDay),
        to: object.optional("to", FormatsMessage::MustBeDay),
        methods: object.optional("methods", FormatsMessage::MustBeMethods).unwrap_or_default(),
        horizons: object.optional("horizons", FormatsMessage::MustBeHorizons).unwrap_or_default(),
        forecaster: object.choice("forecaster"),
        load: object.choice("load").unwrap_or_default(),
        demand_month: object.optional("demand_month", FormatsMessage::MustBeDay),
        scores_forecasters: object.optional("scores_forecasters", FormatsMessage::MustBeFlag).unwrap_or_default(),
    }
}

fn further_series(object: &mut Object) -> BTreeMap<FurtherSeries, Series> {
    FurtherSeries::ALL.iter().filter_map(|&name| Some((name, object.object(name.name(), series)?))).collect()
}

fn series(object: &mut Object) -> Series {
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
