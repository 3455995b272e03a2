//! A day's offers as the portfolio's order: a sheet, or the JSON of Nord Pool's Auction API.

use serde_json::json;

use super::curve::{Curve, LOTS_PER_MW, Step, TICKS_PER_UNIT, lots};
use super::results::{period_cells, period_header};
use super::sheet::{Sheet, Value};
use crate::core::{Error, Findings, Window, add_days};
use crate::market::{EURO_LIMITS, OrderSettings};
use crate::scenario::Scenario;
use crate::trading::DayBids;

pub struct Order<'a> {
    bids: &'a DayBids,
    settings: OrderSettings,
    window: Window,
    pub currency: String,
    curves: Vec<Curve>,
    /// In the order of the day's blocks.
    blocks: Vec<BlockOrder>,
}

struct BlockOrder {
    tick: i64,
    /// Each period with its volume, in whole lots.
    periods: Vec<(usize, f64)>,
}

impl<'a> Order<'a> {
    pub fn new(scenario: &Scenario, bids: &'a DayBids) -> Result<Self, Error> {
        scenario.validate()?;
        let settings = scenario.settings.order.clone().unwrap_or_default();
        let euro_rate = settings.euro_rate.filter(|_| scenario.currency != "EUR");
        let limits = match euro_rate {
            Some(rate) => {
                let limit = |own: Option<f64>, usual: f64| Some(own.map_or(usual, |own| own / rate));
                (limit(scenario.settings.price_floor, EURO_LIMITS.0), limit(scenario.settings.price_cap, EURO_LIMITS.1))
            }
            None => scenario.price_limits(),
        };
        let mut findings = Findings::default();
        let unknown =
            format!("An order needs the market's limits in {}: enter them, or a euro rate.", scenario.currency);
        findings.require(limits.0.is_some(), "settings.price_floor", &unknown);
        findings.require(limits.1.is_some(), "settings.price_cap", &unknown);
        let [floor, cap] =
            [limits.0, limits.1].map(|limit| (limit.unwrap_or_default() * TICKS_PER_UNIT).round() as i64);
        findings.require(floor < cap, "settings.price_cap", "Must be above the lowest price.");
        findings.finish()?;

        let window = bids.window(&scenario.time_zone)?;
        let mut steps = vec![Vec::new(); window.steps];
        let tick = |price: f64| ((price / euro_rate.unwrap_or(1.0) * TICKS_PER_UNIT).round() as i64).clamp(floor, cap);
        let mut blocks: Vec<BlockOrder> =
            bids.blocks.iter().map(|block| BlockOrder { tick: tick(block.price), periods: Vec::new() }).collect();
        for offer in &bids.offers {
            let volume = -offer.side.sign() * offer.power;
            match (offer.block.and_then(|block| blocks.get_mut(block)), steps.get_mut(offer.period)) {
                (Some(block), _) => block.periods.push((offer.period, lots(volume) as f64 / LOTS_PER_MW)),
                (None, Some(steps)) => steps.push(Step { tick: tick(offer.price), volume }),
                (None, None) => {}
            }
        }
        let curves = steps.iter().map(|steps| Curve::new(steps, floor, cap)).collect();
        let currency = if euro_rate.is_some() { "EUR".into() } else { scenario.currency.clone() };
        Ok(Self { bids, settings, window, currency, curves, blocks })
    }

    /// Prices across and periods down. Periods share a row of prices as long as that keeps every
    /// row within the exchange's 200 points; after that, a new row of prices follows.
    pub fn sheet(&self) -> Sheet {
        let mut sheet = Sheet { name: "Curve order".into(), rows: Vec::new() };
        let mut first = 0;
        while first < self.curves.len() {
            let (mut ticks, mut end) = (Vec::new(), first);
            while let Some(Curve(points)) = self.curves.get(end) {
                let mut wider: Vec<i64> = ticks.iter().copied().chain(points.iter().map(|&(tick, _)| tick)).collect();
                wider.sort_unstable();
                wider.dedup();
                if wider.len() > super::curve::MAX_POINTS {
                    break;
                }
                (ticks, end) = (wider, end + 1);
            }
            let mut header = period_header();
            header.push(format!("MW at {}/MWh", self.currency).into());
            sheet.push(header.into_iter().chain(ticks.iter().map(|&tick| Value::Number(tick as f64 / TICKS_PER_UNIT))));
            for period in first..end {
                let volumes = ticks.iter().map(|&tick| Value::Number(self.curves[period].clear(tick) / LOTS_PER_MW));
                sheet.push(period_cells(&self.window, period).into_iter().chain(["".into()]).chain(volumes));
            }
            first = end;
        }
        sheet
    }

    fn id(&self, pattern: &str, period: usize) -> String {
        let compact = |offset| add_days(self.bids.day, offset).strftime("%Y%m%d").to_string();
        let named = pattern.trim().replace("{day}", &compact(0)).replace("{auction_day}", &compact(-1));
        named.replace("{period}", &format!("{:02}", period + 1))
    }

    fn check_ids(&self) -> Result<(), Error> {
        let OrderSettings { auction_id, contract_id, portfolio, area_code, .. } = &self.settings;
        let mut findings = Findings::default();
        for (name, value) in [
            ("auction_id", auction_id),
            ("contract_id", contract_id),
            ("portfolio", portfolio),
            ("area_code", area_code),
        ] {
            let field = format!("settings.order.{name}");
            findings.require(
                !value.trim().is_empty(),
                &field,
                "The exchange needs this: copy it from an earlier order.",
            );
            let is_pattern = name.ends_with("_id");
            findings.require(
                !is_pattern || !self.id(value, 0).contains(['{', '}']),
                &field,
                "Only {day}, {auction_day} and {period} may stand in braces.",
            );
        }
        findings.require(
            contract_id.contains("{period}"),
            "settings.order.contract_id",
            "Put {period} where the period's number goes.",
        );
        findings.finish()
    }

    /// The body of a curve order.
    pub fn json(&self) -> Result<String, Error> {
        self.check_ids()?;
        let point = |&(tick, lots): &(i64, i64)| json!({ "price": tick as f64 / TICKS_PER_UNIT, "volume": lots as f64 / LOTS_PER_MW });
        let curves = self.curves.iter().enumerate().map(|(period, Curve(points))| {
            json!({ "contractId": self.id(&self.settings.contract_id, period), "curvePoints": points.iter().map(point).collect::<Vec<_>>() })
        });
        Ok(self.body("curves", curves.collect()))
    }

    fn linked_name(&self, block: usize) -> Option<&str> {
        Some(&self.bids.blocks.get(self.bids.blocks[block].linked_to?)?.name)
    }

    /// One row for each period of each block.
    pub fn block_sheet(&self) -> Sheet {
        let price = format!("Price ({}/MWh)", self.currency);
        let header = ["Block", "Unit", &price, "Minimum acceptance ratio", "Linked to"].map(Value::from);
        let mut sheet =
            Sheet::new("Block orders", header.into_iter().chain(period_header()).chain(["Volume (MW)".into()]));
        for (index, (block, order)) in self.bids.blocks.iter().zip(&self.blocks).enumerate() {
            for &(period, volume) in &order.periods {
                let linked = self.linked_name(index).unwrap_or_default();
                let cells = [
                    block.name.as_str().into(),
                    block.unit.as_str().into(),
                    (order.tick as f64 / TICKS_PER_UNIT).into(),
                    1.0.into(),
                    linked.into(),
                ];
                sheet.push(cells.into_iter().chain(period_cells(&self.window, period)).chain([volume.into()]));
            }
        }
        sheet
    }

    /// The body of a list of block orders.
    pub fn block_json(&self) -> Result<String, Error> {
        self.check_ids()?;
        let period = |&(period, volume): &(usize, f64)| json!({ "contractId": self.id(&self.settings.contract_id, period), "volume": volume });
        let blocks = self.bids.blocks.iter().zip(&self.blocks).enumerate().map(|(index, (block, order))| {
            json!({
                "name": block.name,
                "price": order.tick as f64 / TICKS_PER_UNIT,
                "minimumAcceptanceRatio": 1,
                "linkedTo": self.linked_name(index),
                "exclusiveGroup": null,
                "isSpreadBlock": false,
                "periods": order.periods.iter().map(period).collect::<Vec<_>>(),
            })
        });
        Ok(self.body("blocks", blocks.collect()))
    }

    fn body(&self, name: &str, items: serde_json::Value) -> String {
        let settings = &self.settings;
        let body = json!({
            "auctionId": self.id(&settings.auction_id, 0),
            "portfolio": settings.portfolio.trim(),
            "areaCode": settings.area_code.trim(),
            "comment": settings.comment,
            name: items,
        });
        format!("{body:#}\n")
    }
}
