"""Every limit on input, each well above what real use brings. docs/limits.md lists them for users."""

MAX_TEXT_FILE_BYTES = 100_000_000
"""Of any text file that is read whole: a text, table, TextGrid or `.pho`."""
MAX_TEXT_CHARACTERS = 20_000_000
MAX_LINES = 2_000_000
"""Of a table, or of a text with an item on each; a spreadsheet holds half as many."""
MAX_LINE_CHARACTERS = 1_000_000
"""Of one of those lines. The transcript of the longest recording has a quarter as many."""
MAX_SENTENCE_WORDS = 120
"""A longer run of words is cut into sentences, so that time and memory stay linear."""
MAX_SENTENCE_LETTERS = 2000
"""Likewise, for words that are very long."""
MAX_WORD_LETTERS = 80
"""A longer run of letters is read as several words."""
MAX_SSML_DEPTH = 200
MAX_DOCUMENT_DEPTH = 500
"""Of the elements of a web page or a book's chapter."""
MAX_MARKDOWN_DEPTH = 100
MAX_BOOK_BYTES = 100_000_000
"""Of an EPUB's text and tables of contents, unpacked. Its pictures are never read."""
MAX_BOOK_PARTS = 10_000
MAX_FORMULA_CHARACTERS = 1000
"""A longer one is not taken for a formula."""
MAX_MATHML_CHARACTERS = 50_000
MAX_FORMULA_DEPTH = 40
"""Of its elements in MathML, where a fraction or a root mostly takes two."""
MAX_CUE_MS = 24 * 3_600_000
"""The latest time of a subtitle that is spoken."""
MAX_YAML_DEPTH = 40
MAX_YAML_VALUES = 1_000_000
"""Counted with aliases written out, since a few lines of them can stand for billions of values."""
MAX_STIMULI = 100_000
MAX_CONTINUUM_STEPS = 1000
MAX_AUDIO_STEPS = 20
MAX_BABBLE_TALKERS = 100
MAX_VARIANTS = 10_000
MAX_PICTURE_BYTES = 20_000_000
MAX_PHONE_MS = 60_000
MAX_PAUSE_MS = 600_000
MAX_PHO_MS = 4 * 3_600_000
"""Of what is rendered at once, and of the time that SSML may add beyond the slowest rate."""
MAX_PHO_LINES = 200_000
MAX_PHO_CHARACTERS = 8_000_000
MAX_PITCH_TIER_POINTS = 1_500_000
"""A point every 10 ms of the longest `.pho`."""
MAX_SENTENCE_MS = 1_800_000
"""With its pauses, as each sentence is held in memory whole."""
MAX_RECORDING_S = 4 * 3600
RATE_RANGE = (0.1, 10.0)
PITCH_SHIFT_RANGE_SEMITONES = (-36.0, 36.0)
PITCH_RANGE_RANGE = (0.0, 10.0)
MAX_RECORDING_SAMPLES = MAX_RECORDING_S * 48_000 * 2
"""Over all channels, so a recording with more of them than stereo at 48 kHz must be shorter."""
MAX_RECORDING_RATE_HZ = 384_000
MAX_ID_BYTES = 200
"""Of a recording's id in UTF-8, as it becomes part of a file's name."""
MAX_ARCHIVE_BYTES = 250_000_000
"""Of a corpus's archive of TextGrids, once unpacked. A folder of them has no limit."""
MAX_ARCHIVE_FILES = 100_000
MAX_MODEL_BYTES = 100_000_000
"""Of one file of a built-in model in a style, unpacked."""
MAX_CONDITIONS = 5000
MAX_CONDITION_CHAIN = 20
"""Conditions that each take their timing or melody from the next."""
MAX_STREAMS = 200
MAX_STREAM_WORDS = 30
MAX_STREAM_SYLLABLES = 15_000
MAX_TEST_TRIALS = 200_000
"""The different stimuli and pairs that a listening test asks about, over all its phases."""
MAX_LISTENER_TRIALS = 20_000
MAX_REPLY_CHARACTERS = 2000
"""Of a listener's reply to a question, and of a typed answer."""
MAX_MUSHRA_VERSIONS = 12
"""On one page, with the hidden reference and the anchors, as in ITU-R BS.1534."""
MAX_SEQUENCE_LENGTH = 16
MAX_STAIRCASE_VALUES = 100
MAX_STAIRCASE_TRIALS = 300
MAX_FIXED_EFFECTS = 30
MAX_RANDOM_EFFECTS = 2000
"""Of a logistic model, whose time grows with their cube."""
MAX_COMPARED_GROUPS = 8
MAX_EXPORTED_TRIALS = 1_000_000
"""Over all the lists of an export."""
MAX_SSML_CHARACTERS = 2_000_000
"""Lower than for plain text, as a document with markup is held whole."""
MAX_SSML_TOKEN_CHARACTERS = 10_000
"""Of an attribute's value, and of the text in one `say-as`, `sub` or `phoneme`."""
MAX_LEXICON_LINES = 1_000_000
"""Of a user's lexicon in any format. All of CMUdict has 135,000."""
MAX_PLS_CHARACTERS = 5_000_000
"""Of a W3C lexicon, whose depth and attributes have the limits of SSML."""
MAX_PRONUNCIATION_CHARACTERS = 500
"""Of one word's phones or respelling, in a lexicon or a `phoneme`."""
MAX_CLUSTER_FILE_BYTES = 1_000_000_000
"""Of an audio file that is sent to a cluster, as it passes through the scheduler's memory."""
VOLUME_RANGE = (0.0, 10.0)
MAX_REQUEST_FIELDS = 200
"""Of a query or form sent to the server. Its limits on text, speech and the queue are flags of `serve`."""
MAX_FIELD_CHARACTERS = 200
"""Of any field of a request but the text."""
MAX_CONNECTIONS = 1000
"""Open at once to a server, and never more than half of the files that its process may open."""
MAX_REQUEST_S = 30
"""A server waits this long for a request to begin and arrive, and longer only while it comes at 1 kB/s."""
MAX_STOPPING_S = 3
"""For the requests under way when a server is told to stop."""
MAX_STALL_S = 120
"""A client that reads nothing of a reply, or adds nothing to a stream, for this long is dropped."""
