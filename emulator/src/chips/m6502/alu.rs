//! What the adder and the shifter make of a byte, and of the flags.

use super::M6502;

impl M6502 {
    #[inline(always)]
    pub(super) fn add(&mut self, value: u8) {
        let (a, carry) = (self.a, self.carry);
        self.add_binary(value);
        if self.decimal {
            std::hint::cold_path();
            let mut low = u16::from(a & 0x0F) + u16::from(value & 0x0F) + u16::from(carry);
            if low > 9 {
                low = (low + 6) & 0x0F | 0x10;
            }
            let sum = u16::from(a & 0xF0) + u16::from(value & 0xF0) + low;
            self.set_apart(sum as u8, self.a != 0);
            self.overflow = overflows(a, value, sum as u8);
            self.carry = sum >= 0xA0;
            self.a = (sum + 0x60 * u16::from(self.carry)) as u8;
        }
    }

    #[inline(always)]
    pub(super) fn subtract(&mut self, value: u8) {
        let (a, borrow) = (self.a, !self.carry);
        self.add_binary(!value);
        if self.decimal {
            std::hint::cold_path();
            let mut low = i16::from(a & 0x0F) - i16::from(value & 0x0F) - i16::from(borrow);
            if low < 0 {
                low = ((low - 6) & 0x0F) - 0x10;
            }
            let difference = i16::from(a & 0xF0) - i16::from(value & 0xF0) + low;
            self.a = (difference - 0x60 * i16::from(difference < 0)) as u8;
        }
    }

    #[inline(always)]
    fn add_binary(&mut self, value: u8) {
        let sum = u16::from(self.a) + u16::from(value) + u16::from(self.carry);
        self.carry = sum > 0xFF;
        self.overflow = overflows(self.a, value, sum as u8);
        self.a = self.test(sum as u8);
    }

    #[inline(always)]
    pub(super) fn compare(&mut self, register: u8, value: u8) -> u8 {
        self.carry = register >= value;
        self.test(register.wrapping_sub(value))
    }

    #[inline(always)]
    pub(super) fn increment(&mut self, value: u8) -> u8 {
        self.test(value.wrapping_add(1))
    }

    #[inline(always)]
    pub(super) fn decrement(&mut self, value: u8) -> u8 {
        self.test(value.wrapping_sub(1))
    }

    #[inline(always)]
    pub(super) fn shift_left(&mut self, value: u8) -> u8 {
        self.carry = false;
        self.rotate_left(value)
    }

    #[inline(always)]
    pub(super) fn shift_right(&mut self, value: u8) -> u8 {
        self.carry = false;
        self.rotate_right(value)
    }

    #[inline(always)]
    pub(super) fn rotate_left(&mut self, value: u8) -> u8 {
        let carry = std::mem::replace(&mut self.carry, value & 0x80 != 0);
        self.test(value << 1 | u8::from(carry))
    }

    #[inline(always)]
    pub(super) fn rotate_right(&mut self, value: u8) -> u8 {
        let carry = std::mem::replace(&mut self.carry, value & 1 != 0);
        self.test(value >> 1 | u8::from(carry) << 7)
    }

    /// The second half of `ARR`.
    #[inline(always)]
    pub(super) fn rotate_through_adder(&mut self) {
        let before = self.a;
        self.a = self.rotate_right(before);
        self.carry = self.a & 0x40 != 0;
        self.overflow = (self.a ^ self.a << 1) & 0x40 != 0;
        if self.decimal {
            let is_over = |digit: u8| digit + (digit & 1) > 5;
            if is_over(before & 0x0F) {
                self.a = self.a & 0xF0 | self.a.wrapping_add(6) & 0x0F;
            }
            self.carry = is_over(before >> 4);
            self.a = self.a.wrapping_add(0x60 * u8::from(self.carry));
        }
    }
}

#[inline(always)]
fn overflows(a: u8, b: u8, sum: u8) -> bool {
    (a ^ sum) & (b ^ sum) & 0x80 != 0
}
