// A mock of the calls that the export makes, after the jatos.js reference. Each fails the first time.

var mock = { session: { n_listeners: 4 }, data: "", n_sets: 0, n_appends: 0, n_ends: 0 };

// Like those of jatos.js, this is no native Promise.
const reply = (error) => ({ then: (resolve, reject) => setTimeout(() => (error ? reject(error) : resolve())) });

var jatos = {
  // Nothing is usable before the callback.
  onLoad(callback) {
    setTimeout(() => {
      jatos.urlQueryParameters = { PROLIFIC_PID: "P9" };
      callback();
    });
  },
  batchSession: {
    get: (name) => mock.session[name],
    // Of two changes to one version of the session, only the first is applied.
    set(name, value) {
      mock.session[name] = value;
      return reply(!mock.n_sets++ && "Another listener was first.");
    },
  },
  // The data arrive, but the first reply is lost.
  appendResultData(text) {
    mock.data += text;
    return reply(!mock.n_appends++ && "Timeout.");
  },
  endStudyWithoutRedirect: () => reply(mock.n_ends++ ? "A study ends only once." : "Timeout."),
};
