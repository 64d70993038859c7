import pytest
from open61850.data import BoolData, FloatData, IntData, UIntData, VisibleStringData
from open61850.mms import ControlError, DataAccessError, Origin, operate
from open61850.mms.control import cancel_value, oper_value

from ied.core.function import Mode
from ied.link.messages import Command, EnableGoose, SetMode, SetSimulation
from ied.station.state import startup_orders
from tests.support.mms import INVALID, TEST, Reports, name, quality, read
from tests.support.station import BUSBAR, Bench
from tests.support.waiting import eventually

MODE, RESET, INJECTION = "EF1PROT/LLN0.Mod", "EF1PROT/LLN0.LEDRs", "EF1PROT/ANCR1.InjEna"
TRIP_BLOCK = "EF1PROT/LLN0$GO$gcbTrip"


def cause_of(client, target, value, **options):
    with pytest.raises(ControlError) as refused:
        operate(client, target, value, error_grace=10, **options)
    return refused.value.last_appl_error.add_cause_name


def set_mode(client, mode):
    assert operate(client, MODE, IntData(int(mode))).terminated


def test_by_default_no_client_may_control_and_each_attempt_is_journalled(bench):
    client = bench.client()
    assert cause_of(client, RESET, True) == "no-access-authority"
    assert cause_of(client, MODE, IntData(5)) == "no-access-authority"
    assert bench.protection.orders == []
    attempts = bench.attempts(2)
    assert [(each["action"], each["target"], each["accepted"]) for each in attempts] == [
        ("operate", RESET, False),
        ("select", MODE, False),
    ]
    assert all(each["address"] == "127.0.0.1" and "right 'control'" in each["refusal"] for each in attempts)


@pytest.mark.parametrize(
    ("target", "value"),
    [
        ("EF1PROT/LLN0$SP$SGCB$ActSG", UIntData(2)),
        ("EF1PROT/LLN0$SP$SGCB$EditSG", UIntData(1)),
        (f"{TRIP_BLOCK}$GoEna", BoolData(False)),
        ("EF1PROT/LLN0$LG$lcbEvents$LogEna", BoolData(False)),
        ("EF1PROT/PSDE1$ST$Op$general", BoolData(True)),
        ("EF1PROT/RFLO1$MX$FltR$mag$f", FloatData(1.0)),
        ("EF1PROT/LLN0$DC$NamPlt$vendor", VisibleStringData("x")),
        ("EF1PROT/LLN0$CF$Mod$ctlModel", IntData(1)),
    ],
)
def test_by_default_no_client_may_write(bench, target, value):
    client = bench.client()
    before = read(client, target)
    with pytest.raises(DataAccessError, match="denied"):
        client.write(name(target), value)
    assert read(client, target) == before
    assert [(each["target"], each["accepted"]) for each in bench.attempts(1)] == [(target, False)]


@pytest.mark.parametrize(
    "client", [{"address": "127.0.0.2", "may": ["control"]}, {"address": "127.0.0.0/8", "may": ["settings"]}]
)
def test_a_right_holds_only_for_its_client_and_its_purpose(tmp_path, config, client):
    with Bench(tmp_path, config, mms={"clients": [client]}) as bench:
        assert cause_of(bench.client(), RESET, True) == "no-access-authority"


@pytest.mark.parametrize(
    ("target", "value", "order"),
    [
        (RESET, True, Command(BUSBAR, "reset")),
        ("EF1PROT/ANCR1.StrClc", True, Command(BUSBAR, "survey")),
        (INJECTION, False, Command(BUSBAR, "injection_off")),
        (INJECTION, True, Command(BUSBAR, "injection_on")),
        (MODE, IntData(2), SetMode(BUSBAR, Mode.BLOCKED)),
        ("EF1SYS/LPHD1.Sim", True, SetSimulation(True)),
    ],
)
def test_a_control_reaches_the_protection(operated, target, value, order):
    client = operated.client()
    operate(client, target, value)
    assert operated.protection.orders == [order]
    if target.endswith(("InjEna", "Sim")):
        assert read(client, target.replace(".", "$ST$") + "$stVal") == value
    eventually(lambda: any(each["action"] == "operate" and each["accepted"] for each in operated.attempts(1)))


def test_refusals_carry_their_cause(operated):
    client, other = operated.client(), operated.client()
    assert cause_of(client, MODE, IntData(9)) == "not-supported"
    assert cause_of(client, RESET, True, test=True) == "blocked-by-mode"
    assert cause_of(client, INJECTION, False, ctl_model=1) == "object-not-selected"
    other.write(name("EF1PROT/LLN0$CO$Mod$SBOw"), oper_value(IntData(2), origin=Origin(), ctl_num=1))
    assert cause_of(client, MODE, IntData(2)) == "object-already-selected"
    assert operated.protection.orders == []
    operated.protection.obeys = False
    assert cause_of(client, RESET, True) == "blocked-by-process"
    operated.protection.silent = True
    assert cause_of(client, RESET, True) == "blocked-by-health"
    assert [each["accepted"] for each in operated.attempts(7)] == [False, False, False, True, False, False, False]


def test_a_selection_belongs_to_its_client_until_it_is_cancelled(operated):
    holder, other = operated.client(), operated.client()
    command = {"ctl_val": IntData(2), "origin": Origin(), "ctl_num": 1}
    holder.write(name("EF1PROT/LLN0$CO$Mod$SBOw"), oper_value(**command))
    assert cause_of(other, MODE, IntData(2), ctl_model=1) == "locked-by-other-client"
    holder.write(name("EF1PROT/LLN0$CO$Mod$Cancel"), cancel_value(**command))
    assert operated.protection.orders == []
    set_mode(other, Mode.TEST)


def test_handlers_and_a_stream_of_updates_do_not_deadlock(operated):
    client = operated.client()
    Reports(client, "EF1PROT/LLN0$RP$urcbEvents01")
    for step in range(30):
        for ohms in range(20):
            operated.protection.publish({"fault.resistance_ohm": float(step * 20 + ohms)})
        set_mode(client, Mode.BLOCKED if step % 2 else Mode.ON)
    eventually(lambda: read(client, "EF1PROT/RFLO1$MX$FltR$mag$f") == 599)


@pytest.mark.parametrize(
    ("mode", "expected_quality", "takes"),
    [
        (Mode.ON, 0, {False}),
        (Mode.BLOCKED, 0, {False}),
        (Mode.TEST, TEST, {True}),
        (Mode.TEST_BLOCKED, TEST, {True}),
        (Mode.OFF, INVALID, set()),
    ],
)
def test_a_mode_sets_behaviour_quality_and_which_commands_are_taken(operated, mode, expected_quality, takes):
    client = operated.client()
    set_mode(client, mode)
    assert read(client, "EF1PROT/LLN0$ST$Mod$stVal") == read(client, "EF1PROT/PSDE1$ST$Beh$stVal") == mode
    assert quality(client, "EF1PROT/PSDE1$ST$Op") == expected_quality
    for test in (False, True):
        if test in takes:
            operate(client, RESET, True, test=test)
        else:
            assert cause_of(client, RESET, True, test=test) == "blocked-by-mode"
    set_mode(client, Mode.ON)
    assert quality(client, "EF1PROT/PSDE1$ST$Op") == 0


def test_injection_stays_off_when_the_function_is_switched_off_and_on(operated):
    client = operated.client()
    operate(client, INJECTION, False)
    set_mode(client, Mode.OFF)
    set_mode(client, Mode.ON)
    assert operated.protection.orders[-2:] == [SetMode(BUSBAR, Mode.ON), Command(BUSBAR, "injection_off")]


def test_mode_injection_and_goose_switches_outlive_both_processes(operated):
    client = operated.client()
    operate(client, INJECTION, False)
    client.write(name(f"{TRIP_BLOCK}$GoEna"), BoolData(False))
    set_mode(client, Mode.TEST)
    switches = [SetMode(BUSBAR, Mode.TEST), Command(BUSBAR, "injection_off"), EnableGoose(TRIP_BLOCK, False)]
    assert set(operated.protection.orders) == set(switches)
    assert startup_orders(operated.host.state_folder, operated.config)[1:] == switches
    operated.restart()
    client = operated.client()
    assert read(client, "EF1PROT/PSDE1$ST$Beh$stVal") == Mode.TEST
    assert not read(client, "EF1PROT/ANCR1$ST$InjEna$stVal")
    assert not read(client, f"{TRIP_BLOCK}$GoEna")
    assert read(client, "EF1PROT/LLN0$GO$gcbInverter$GoEna")
    client.write(name(f"{TRIP_BLOCK}$GoEna"), BoolData(True))
    assert read(client, f"{TRIP_BLOCK}$GoEna")
    assert operated.protection.orders[-1] == EnableGoose(TRIP_BLOCK, True)
