"""The terms of one bond issue."""

import datetime as dt
from typing import Annotated, Literal

from pydantic import Field

from extractor.model.values import Amount, Model, Moment, Perpetual, Rate, Span, UnsetRate, sparse, stated

BondKind = Literal["exchange", "commercial", "corporate", "subfederal", "municipal", "federal", "foreign"]
DayCount = Literal["ACT/365F", "ACT/ACT", "ACT/360", "30/360"]
DayCountVariant = Literal["ICMA", "ISDA", "30E/360", "bond_basis"]
Payment = Literal["coupon", "principal", "purchase"]
CovenantKind = Literal[
    "delisting", "late_payment", "cross_default", "leverage", "net_assets", "asset_disposal", "distributions",
    "change_of_control", "reporting", "rating", "other",
]  # fmt: skip
DayOfYear = Annotated[str, Field(pattern=r"^(0[1-9]|1[0-2])-(0[1-9]|[12][0-9]|3[01])$")]


class Guarantor(Model):
    """A party that stands surety for the issue or guarantees it."""

    name: str | None = stated("The full name.")
    inn: str | None = stated("Taxpayer number (ИНН).")
    ogrn: str | None = stated("State registration number (ОГРН).")


class Representative(Guarantor):
    """The holders' representative."""


class Issuer(Guarantor):
    """The party that owes the bond."""

    short_name: str | None = stated("The short name.")
    address: str | None = stated("The seat (место нахождения), as printed.")
    postal_address: str | None = stated("The postal address, as printed.")


class Depository(Issuer):
    """The central depository, as printed in its block of details."""

    kpp: str | None = stated("Tax registration reason code (КПП).")
    licence_number: str | None = stated("The number of its depository licence.")
    licence_date: dt.date | None = stated("When the licence was issued.")
    licence_authority: str | None = stated("Who issued the licence.")


class Placement(Model):
    """How the bonds are first sold."""

    method: Literal["open", "closed"] | None = stated("Open or closed subscription.")
    start_date: dt.date | None = stated("The start of placement; a foreign bond's issue date.")
    price_percent: Amount | None = stated("The price, percent of nominal.")
    end_date: dt.date | None = stated("When placement really ended.")
    quantity_placed: int | None = stated("How many bonds were sold; quantity stays the number offered.")


class Period(Model):
    """One coupon period."""

    number: int = Field(description="The coupon's number, from 1.")
    start: Moment | None = stated("When the period starts.")
    end: Moment | None = stated("When the period ends and its coupon is due.")
    rate: Rate = Field(default_factory=UnsetRate, description="The coupon rate.")
    amount: Amount | None = sparse("Money per bond, where a document states it.")


class Recurring(Model):
    """Coupons that fall on the same dates each year."""

    days_of_year: list[DayOfYear] = Field(description="The dates as month and day, like 03-15, in calendar order.")


class Coupons(Model):
    """The coupon schedule."""

    count: int | None = stated("The number of coupons; 0 for a discount bond.")
    length: Span | None = stated("The length of a period, where all are equal.")
    day_count: DayCount | None = stated("The day count convention.")
    day_count_variant: DayCountVariant | None = stated("Its variant, only where a document names or defines it.")
    recurring: Recurring | None = stated("Set where coupons fall on the same dates each year.")
    periods: list[Period] = Field(default_factory=list, description="All periods, or those that are stated, by number.")


class Instalment(Model):
    """A fixed repayment of part of the nominal."""

    at: Moment = Field(description="When it is due.")
    percent: Amount = Field(description="Percent of the initial nominal.")


class Call(Model):
    """A date on which the issuer may redeem the issue."""

    at: Moment = Field(description="The call date.")
    price_percent: Amount | None = stated("The price, percent of the outstanding nominal.")


class EarlyRedemption(Model):
    """Rights to redeem before maturity, rights by statute aside."""

    by_issuer: bool | None = stated("Whether the issuer may redeem early.")
    by_holders: bool | None = stated("Whether holders may demand early redemption.")
    partial: bool | None = stated("Whether part of the nominal may be redeemed early.")
    calls: list[Call] = Field(default_factory=list, description="The call dates fixed so far.")


class Put(Model):
    """The issuer's duty to buy the bonds on holders' demand."""

    window: Span | None = stated("The last days of a coupon period, in which holders may demand it.")
    price_percent: Amount | None = stated("The price, percent of the outstanding nominal.")
    settlement: Span | None = stated("How long after the window the issuer buys.")
    after_coupons: list[int] = Field(default_factory=list, description="The coupons that a document names for a put.")
    dates: list[dt.date] = Field(default_factory=list, description="The purchase dates that a document names.")


class RedeemedEarly(Model):
    """The redemption of the whole issue before maturity, resolved or done."""

    at: Moment = Field(description="When the issue is redeemed.")
    price_percent: Amount | None = stated("The price, percent of the outstanding nominal.")


class Purchase(Model):
    """Bonds that the issuer has bought, at a put or by agreement."""

    date: dt.date = Field(description="The day of the purchase.")
    quantity: int = Field(description="How many bonds were bought.")


class MissedPayment(Model):
    """A payment that the issuer did not make when it was due."""

    due: dt.date = Field(description="When it was due.")
    payment: Payment = Field(description="What was not paid.")


class Covenant(Model):
    """An event that lets holders demand early redemption or purchase, rights by statute aside."""

    kind: CovenantKind = Field(description="The kind of event.")
    limit: Amount | None = stated("The threshold; null where there is none.")
    unit: str | None = stated("The limit's unit: a currency code, percent, ratio, days or working_days.")


class Terms(Model):
    """The terms in force. What no document states is null or an empty list."""

    issuer: Issuer = Field(default_factory=Issuer, description="The issuer.")
    series: str | None = stated("The series, as printed.")
    registration_number: str | None = stated("The issue's registration or identification number, in Latin letters.")
    programme_number: str | None = stated("The number of the programme that the issue belongs to.")
    isin: str | None = stated("The ISIN.")
    cfi: str | None = stated("The six-letter CFI code.")
    registration_date: dt.date | None = stated("When the issue got its number or was admitted to trading.")
    kind: BondKind | None = stated("The legal kind of bond.")
    form: Literal["documentary", "book_entry"] | None = stated("The form of the security.")
    convertible: bool | None = stated("Whether the bond is convertible.")
    secured: bool | None = stated("Whether the bond is secured.")
    subordinated: bool | None = stated("Whether the bond is subordinated.")
    additional_income: bool | None = stated("Whether the bond pays income beside its coupons.")
    qualified_investors_only: bool | None = stated("Whether only qualified investors may hold the bond.")
    guarantors: list[Guarantor] = Field(default_factory=list, description="Sureties and guarantors.")
    currency: str | None = stated("The ISO 4217 code of the nominal.")
    payment_currency: str | None = stated("The ISO 4217 code of payments, where stated and not the nominal's.")
    nominal: Amount | None = stated("The initial nominal of one bond.")
    quantity: int | None = stated("The number of bonds.")
    quantity_is_approximate: bool | None = stated("True where the quantity is given as approximate.")
    total_nominal: Amount | None = stated("The nominal of the whole issue.")
    placement: Placement = Field(default_factory=Placement, description="The placement.")
    maturity: Moment | Perpetual | None = stated("When the last of the nominal is due.")
    coupons: Coupons = Field(default_factory=Coupons, description="The coupons.")
    payment_shift: Literal["following"] | None = stated(
        "Set where a payment due on a day off moves to the next working day."
    )
    record_date: Span | None = stated("How long before a payment holders are listed, at the end of that day.")
    amortisation: list[Instalment] = Field(
        default_factory=list, description="Fixed instalments, the last one included; empty for a bullet bond."
    )
    early_redemption: EarlyRedemption = Field(default_factory=EarlyRedemption, description="Early redemption.")
    put: Put | None = stated("The put; null where there is none.")
    redeemed_early: RedeemedEarly | None = stated(
        "Set once the issuer has resolved to redeem, or has redeemed, the whole issue early; maturity stays as agreed."
    )
    purchases: list[Purchase] = Field(default_factory=list, description="Bonds that the issuer has bought, by date.")
    missed_payments: list[MissedPayment] = Field(default_factory=list, description="Payments missed, by date.")
    covenants: list[Covenant] = Field(default_factory=list, description="Covenants, in the document's order.")
    representative: Representative | None = stated("The holders' representative.")
    depository: Depository = Field(default_factory=Depository, description="The central depository.")
