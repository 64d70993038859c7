from typing import Any

from ied.scl.model import Address


def describe_address(address: Address | None) -> dict[str, Any]:
    """The numbers in hexadecimal, as SCL writes them."""
    if address is None:
        return dict.fromkeys(("mac", "app_id", "vlan_id"))
    return {"mac": address.mac.hex("-").upper(), "app_id": f"{address.app_id:04X}", "vlan_id": f"{address.vlan_id:03X}"}
