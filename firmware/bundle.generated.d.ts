// `npm run firmware` writes the module that this describes. Every build runs it.

/** The band's program, as the JavaScript text that Espruino runs. */
export const FIRMWARE_SOURCE: string;
/** The same program pretokenised, as it is stored on a band, in base64. */
export const FIRMWARE_IMAGE_BASE64: string;
