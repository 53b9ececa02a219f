cardinal: {0: ma}
