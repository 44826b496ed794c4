import type { Place } from '../../alerts/messages.js';
import { text } from '../text.js';
import { WordedError } from '../ui/explain.js';

const OPTIONS = { enableHighAccuracy: true, maximumAge: 60_000, timeout: 60_000 };

/** The first call makes the browser ask for permission. */
export function findPlace(): Promise<Place> {
  return new Promise((resolve, reject) => {
    navigator.geolocation.getCurrentPosition(
      ({ coords: { latitude, longitude, accuracy } }) => {
        resolve({
          latitude: Number(latitude.toFixed(5)),
          longitude: Number(longitude.toFixed(5)),
          metres: Math.ceil(accuracy),
        });
      },
      () => {
        reject(new WordedError(text.alerts.place.refused));
      },
      OPTIONS,
    );
  });
}
