// A stand-in for Moodle 4.3's SCORM 1.2 runtime and server, with the habits that lose grades:
// - a commit fails with error 101 while the server cannot be reached;
// - a commit carries only what changed since the last try, even if that try failed;
// - scores are numbers, so another spelling of one is no change;
// - the activity is ticked when a score arrives, by the status that was stored before it;
// - every mode stores what it is sent, and LMSFinish completes an activity that was not attempted.

/** One attempt of one student, on the server. `scores` has each score that it has stored. */
export function newRecord(values = {}) {
  return { values: { ...values }, scores: [], isTicked: false, writes: 0 };
}

/**
 * The API of one launch. `network()` gives "up", "down", or "deaf": the commit arrives, but its
 * answer does not. The function uses nothing outside itself, so that a page can be given its text.
 */
export function moodleApi(record, network, { student = 'ada', mode = 'normal' } = {}) {
  const [SCORE, STATUS] = ['cmi.core.score.raw', 'cmi.core.lesson_status'];
  const FORMATS = [
    [/^cmi\.suspend_data$/, /^.{0,4096}$/],
    [/^cmi\.core\.score\.(raw|min|max)$/, /^(100(\.0*)?|\d{1,2}(\.\d*)?)$/],
    [/^cmi\.core\.lesson_status$/, /^(passed|completed|failed|incomplete|browsed)$/],
    [/^cmi\.core\.exit$/, /^(time-out|suspend|logout|)$/],
    [/^cmi\.core\.session_time$/, /^\d{2,4}:\d\d:\d\d$/],
    [/^cmi\.interactions\.\d+\.id$/, /^[!-~]{1,255}$/],
    [/^cmi\.interactions\.\d+\.type$/, /^(fill-in|performance|choice)$/],
    [/^cmi\.interactions\.\d+\.result$/, /^(correct|wrong|unanticipated|neutral)$/],
    [/(lesson_location|student_response|correct_responses\.0\.pattern)$/, /^.{0,255}$/],
  ];
  const given = {
    'cmi.core.student_id': student,
    'cmi.core.lesson_mode': mode,
    'cmi.core.credit': mode === 'normal' ? 'credit' : 'no-credit',
    'cmi.core.entry': record.values[STATUS] ? 'resume' : 'ab-initio',
  };
  const values = { [STATUS]: 'not attempted', ...record.values };
  const lastTried = { ...values };
  let isOpen = false;
  let error = '0';
  const answer = (isDone, code) => {
    error = isDone ? '0' : code;
    return String(isDone);
  };
  function commit() {
    const changed = Object.entries(values).filter(([key, value]) => lastTried[key] !== value);
    Object.assign(lastTried, values);
    const state = network();
    if (state === 'down') return answer(false, '101');
    const statusBefore = record.values[STATUS];
    for (const [key, value] of changed) {
      record.values[key] = String(value);
      if (key !== SCORE) continue;
      record.scores.push(value);
      record.isTicked ||= statusBefore === 'completed';
    }
    return answer(state === 'up', '101');
  }
  return {
    LMSInitialize() {
      const wasOpen = isOpen;
      isOpen = true;
      return answer(!wasOpen, '101');
    },
    LMSGetValue: (key) => given[key] ?? values[key] ?? '',
    LMSSetValue(key, value) {
      record.writes++;
      const format = FORMATS.find(([name]) => name.test(key))?.[1];
      const index = Number(/interactions\.(\d+)/.exec(key)?.[1] ?? 0);
      const skipsOne = index > 0 && !(`cmi.interactions.${index - 1}.id` in values);
      if (!isOpen || !format?.test(value) || skipsOne) throw new Error(`refused ${key}=${value}`);
      values[key] = key.includes('.score.') ? Number(value) : value;
      return answer(true);
    },
    LMSCommit() {
      record.writes++;
      return commit();
    },
    LMSFinish() {
      isOpen = false;
      if (values[STATUS] === 'not attempted') values[STATUS] = 'completed';
      return commit();
    },
    LMSGetLastError: () => error,
  };
}

/** The gradebook keeps five decimals. */
export function hasFallen({ scores }) {
  const grades = scores.map((score) => Number(score.toFixed(5)));
  return grades.some((grade, i) => grade < grades[i - 1]);
}
