// Every word of the app, but for the clinician's view and the alerts, which have a file each.
// All of it is shown as plain text, never as markup.
export const text = {
  language: 'en',
  name: 'Vigil',

  shell: {
    menu: 'Views',
    skip: 'Skip to the content',
    loading: 'Loading…',
    failedTitle: 'This view could not be shown',
    failed: 'If the connection dropped, restore it and load the page again.',
    reload: 'Load again',
  },

  home: {
    title: 'Welcome',
    heading: 'Someone keeping watch',
    lead: 'Vigil is an open EEG headband that sounds during a seizure and tells the people who can help.',
    research:
      'Vigil is a research device, not a certified medical one. It can miss seizures and raise false alarms. Never make it the only safeguard.',
    privacy: 'All data stays on this device. No server is contacted unless you choose one.',
  },
};
