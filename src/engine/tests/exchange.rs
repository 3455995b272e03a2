//! A stand-in for the exchange. It reads exported files, checks each rule and clears them, and shares no code with
//! the engine's own market.

use std::collections::BTreeMap;

use serde_json::Value;

/// Prices are in cents, and volumes in tenths of a MW with sales negative.
#[derive(Debug, PartialEq)]
pub struct Portfolio {
    pub curves: Vec<Vec<(i64, i64)>>,
    pub blocks: Vec<Block>,
}

#[derive(Debug, PartialEq)]
pub struct Block {
    pub name: String,
    pub price: i64,
    pub link: Option<String>,
    /// By period, from 0.
    pub volumes: BTreeMap<usize, i64>,
}

fn whole(value: f64, per_unit: f64) -> i64 {
    assert!((value * per_unit - (value * per_unit).round()).abs() < 1e-6, "{value} is off the grid");
    (value * per_unit).round() as i64
}

fn cents(price: f64) -> i64 {
    whole(price, 100.0)
}

fn tenths(volume: f64) -> i64 {
    whole(volume, 10.0)
}

fn cells(csv: &str) -> Vec<Vec<&str>> {
    csv.trim_start_matches('\u{feff}').lines().map(|line| line.split(',').collect()).collect()
}

impl Portfolio {
    /// `contracts` are the auction's, in the order of its periods.
    pub fn from_api(curves: &str, blocks: &str, contracts: &[String]) -> Self {
        let list = |value: &Value| value.as_array().unwrap().clone();
        let number = |value: &Value| value.as_f64().unwrap();
        let [curves, blocks]: [Value; 2] = [curves, blocks].map(|json| serde_json::from_str(json).unwrap());
        let curves = list(&curves["curves"]);
        assert_eq!(curves.iter().map(|curve| curve["contractId"].as_str().unwrap()).collect::<Vec<_>>(), contracts);
        let point = |point: &Value| (cents(number(&point["price"])), tenths(number(&point["volume"])));
        let volume = |period: &Value| {
            (contracts.iter().position(|id| period["contractId"] == *id).unwrap(), tenths(number(&period["volume"])))
        };
        let block = |block: &Value| {
            assert_eq!(block["minimumAcceptanceRatio"], 1);
            Block {
                name: block["name"].as_str().unwrap().into(),
                price: cents(number(&block["price"])),
                link: block["linkedTo"].as_str().map(String::from),
                volumes: list(&block["periods"]).iter().map(volume).collect(),
            }
        };
        Self {
            curves: curves.iter().map(|curve| list(&curve["curvePoints"]).iter().map(point).collect()).collect(),
            blocks: list(&blocks["blocks"]).iter().map(block).collect(),
        }
    }

    pub fn from_sheets(curves: &str, blocks: &str) -> Self {
        let (curves, blocks, number) = (cells(curves), cells(blocks), |cell: &str| cell.parse::<f64>().unwrap());
        let curve = |(period, row): (usize, &Vec<&str>)| {
            assert_eq!((row[0].parse(), row.len()), (Ok(period + 1), curves[0].len()));
            let points = curves[0][1..].iter().zip(&row[1..]);
            points.map(|(price, volume)| (cents(number(price)), tenths(number(volume)))).collect()
        };
        let block = |row: &Vec<&str>| {
            let filled = row[7..].iter().enumerate().filter(|(_, cell)| !cell.is_empty());
            let volumes: BTreeMap<usize, i64> = filled.map(|(period, cell)| (period, tenths(number(cell)))).collect();
            assert!(volumes.keys().copied().eq(number(row[1]) as usize - 1..number(row[2]) as usize));
            assert_eq!((row[3], row[5], row.len()), ("", "100", 7 + curves.len() - 1));
            let link = Some(row[6].to_owned()).filter(|link| !link.is_empty());
            Block { name: row[0].into(), price: cents(number(row[4])), link, volumes }
        };
        Self {
            curves: curves[1..].iter().enumerate().map(curve).collect(),
            blocks: blocks[1..].iter().map(block).collect(),
        }
    }

    fn children<'a>(&'a self, block: &'a Block) -> impl Iterator<Item = &'a Block> {
        self.blocks.iter().filter(|other| other.link.as_ref() == Some(&block.name))
    }

    fn roots(&self) -> impl Iterator<Item = &Block> {
        self.blocks.iter().filter(|block| block.link.is_none())
    }

    pub fn assert_keeps_the_rules(&self, currency: &str, links_count_together: bool) {
        let (floor, cap) = limits(currency);
        for points in &self.curves {
            assert!((2..=200).contains(&points.len()), "{} points", points.len());
            assert_eq!((points[0].0, points[points.len() - 1].0), (floor, cap));
            assert!(points.windows(2).all(|pair| pair[0].0 < pair[1].0 && pair[0].1 >= pair[1].1), "{points:?}");
        }
        assert!(self.blocks.len() <= 100, "{} blocks", self.blocks.len());
        for block in &self.blocks {
            assert!((floor..=cap).contains(&block.price) && !block.volumes.is_empty(), "{block:?}");
            assert!(
                block.volumes.values().all(|&volume| volume < 0) || block.volumes.values().all(|&volume| volume > 0)
            );
            let named = |name: &String| self.blocks.iter().filter(|other| other.name == *name).count();
            assert!(named(&block.name) == 1 && block.link.as_ref().is_none_or(|link| named(link) == 1), "{block:?}");
        }
        let parents: Vec<&Block> = self.roots().filter(|root| self.children(root).next().is_some()).collect();
        for group in parents.chunks(if links_count_together { 100 } else { 1 }) {
            let (mut level, mut widths) = (group.to_vec(), Vec::new());
            while !level.is_empty() {
                widths.push(level.len());
                level = level.iter().flat_map(|block| self.children(block)).collect();
            }
            assert!(widths.len() <= 7 && widths.iter().all(|&width| width <= 6), "{widths:?}");
            assert!(widths.iter().sum::<usize>() <= 13, "{widths:?}");
        }
    }

    /// The MW sold, less those bought, in each period; and the names of the blocks that win.
    pub fn clear(&self, currency: &str, prices: &[f64]) -> (Vec<f64>, Vec<String>) {
        let (floor, cap) = limits(currency);
        let prices: Vec<i64> = prices.iter().map(|price| ((price * 100.0).round() as i64).clamp(floor, cap)).collect();
        let mut sold: Vec<f64> = Vec::new();
        for (points, &price) in self.curves.iter().zip(&prices) {
            let pair = points.windows(2).find(|pair| price <= pair[1].0).unwrap();
            let share = (price - pair[0].0) as f64 / (pair[1].0 - pair[0].0) as f64;
            sold.push(-(pair[0].1 as f64 + share * (pair[1].1 - pair[0].1) as f64) / 10.0);
        }
        let (mut open, mut accepted): (Vec<&Block>, _) = (self.roots().collect(), Vec::new());
        while let Some(block) = open.pop() {
            if self.family_surplus(block, &prices) >= 0 {
                for (&period, &volume) in &block.volumes {
                    sold[period] -= volume as f64 / 10.0;
                }
                accepted.push(block.name.clone());
                open.extend(self.children(block));
            }
        }
        (sold, accepted)
    }

    fn family_surplus(&self, block: &Block, prices: &[i64]) -> i64 {
        let own: i64 = block.volumes.iter().map(|(&period, volume)| (block.price - prices[period]) * volume).sum();
        own + self.children(block).map(|child| self.family_surplus(child, prices).max(0)).sum::<i64>()
    }
}

fn limits(currency: &str) -> (i64, i64) {
    match currency {
        "EUR" => (-60_000, 400_000),
        "DKK" => (-480_000, 3_200_000),
        "NOK" | "SEK" => (-780_000, 5_200_000),
        other => panic!("the exchange does not trade in {other}"),
    }
}
