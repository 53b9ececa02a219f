"""The speech server: our own routes, MaryTTS's, OpenAI's and Wyoming, over one `Service`."""
