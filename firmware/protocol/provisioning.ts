/**
 * The file in Espruino's Storage that holds this band's own passkey, as six ASCII digits. It is
 * written over USB along with the firmware. A band without it works, with its radio off.
 */
export const PASSKEY_FILE = 'vigil.key';
