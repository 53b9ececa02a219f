words: {code: కోడ్., formula: సూత్రం, ticked: అవును, crossed: కాదు}
chapter_words: అధ్యాయం
