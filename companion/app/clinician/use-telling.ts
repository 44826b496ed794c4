import { useEffect, useState } from 'preact/hooks';
import type { Telling } from '../../report/page/telling.js';
import type { Report } from '../../report/report.js';
import { language } from '../language/language.js';
import { useStore } from '../shell/store.js';

/** The report's words are loaded only now, to keep the first page small. */
export function useTelling(report: Report | undefined): Telling | undefined {
  const spoken = useStore(language);
  const [told, setTold] = useState<{ report: Report; telling: Telling }>();
  useEffect(() => {
    let isWanted = true;
    if (report) {
      import('../../report/page/telling.js')
        .then(({ tell }) => tell(report, spoken))
        .then((telling) => {
          if (isWanted) setTold({ report, telling });
        })
        // The traces can be read without, and the report says it all again.
        .catch(() => undefined);
    }
    return () => {
      isWanted = false;
    };
  }, [report, spoken]);
  return told?.report === report ? told?.telling : undefined;
}
