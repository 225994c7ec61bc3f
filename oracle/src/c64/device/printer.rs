//! A printer that keeps every byte it is sent.

use super::{Answer, Channel, Device, Products, Received};

#[derive(Clone, Debug, Default)]
pub struct Printer {
    paper: Vec<u8>,
}

impl Device for Printer {
    fn open(&mut self, _: Channel, _: &[u8]) -> Answer {
        Ok(())
    }

    fn close(&mut self, _: Channel) -> Answer {
        Ok(())
    }

    fn send(&mut self, _: Option<Channel>, byte: u8) -> Answer<bool> {
        self.paper.push(byte);
        Ok(true)
    }

    fn receive(&mut self, _: Option<Channel>) -> Answer<Received> {
        Ok(Received::Nothing)
    }

    fn deliver(&mut self, products: &mut Products) {
        products.printed.append(&mut self.paper);
    }

    fn duplicate(&self) -> Box<dyn Device> {
        Box::new(self.clone())
    }
}
