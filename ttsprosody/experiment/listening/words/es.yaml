title: Prueba de escucha
consent_heading: Antes de empezar
consent: |
  Va a oír grabaciones breves de habla y a responder a una pregunta sobre cada una.

  Sus respuestas y el tiempo que tarde se guardan con fines de investigación. La participación es voluntaria y puede dejarla en cualquier momento cerrando esta página.
agree: He leído esta información y acepto participar.
start: Empezar
next: Continuar
instructions_heading: Instrucciones
questions_heading: Sobre usted
optional: opcional
volume_heading: Ajuste el volumen
volume: Busque un lugar tranquilo y baje el volumen. Reproduzca el ruido, elija un nivel cómodo y no lo cambie después.
headphones_heading: Prueba de auriculares
headphones: Póngase los auriculares. Oirá varias series de tres tonos. Elija cada vez el de menor volumen.
headphones_question: ¿Qué tono tenía menos volumen?
attention_question: ¿Cuántos pitidos ha oído?
practice_heading: Práctica
practice: Las primeras respuestas son de práctica y no cuentan.
practice_over_heading: Fin de la práctica
practice_over: A partir de ahora, sus respuestas cuentan.
part_heading: Parte {n} de {total}
exposure_instructions: Escuche la grabación entera. No se puede saltar.
exposure_question: Escuche, por favor
ab_instructions: Oirá dos grabaciones, primero A y luego B. Escuche las dos y elija una.
ab_question: ¿Cuál prefiere?
ab_correct_question: ¿Cuál le resulta más familiar?
abx_instructions: Oirá tres grabaciones, A, B y X. X es igual a A o a B.
abx_question: ¿Es X igual a A o a B?
identification_instructions: Oirá las grabaciones de una en una. Elija la respuesta más adecuada.
identification_question: ¿Qué ha oído?
rating_instructions: Oirá las grabaciones de una en una. Valore cada una en la escala.
rating_question: ¿Cómo valora la calidad de esta grabación?
once: Solo puede reproducir cada una una vez.
time_limit: Después tiene {n} segundos para responder.
play: Reproducir
play_again: Repetir
loading: Cargando el audio…
ready: Pulse Reproducir para escuchar.
playing: Reproduciendo…
answer_now: Elija su respuesta.
heard: Puede continuar.
too_slow: Se acabó el tiempo; la última pregunta queda sin respuesta.
keys: "Teclado: P reproduce y las teclas numéricas responden."
progress: "{n} de {total}"
progress_label: Progreso
offline: Sin conexión. Sus respuestas no se pierden; mantenga esta página abierta.
audio_failed: El audio no se ha reproducido. Compruebe el sonido y pulse Reproducir.
failed: Se ha producido un error. Vuelva a cargar la página para seguir donde estaba.
taken: Este identificador ya ha empezado en otro navegador. Continúe allí o pida al equipo de investigación que lo libere.
done_heading: Muchas gracias
done: Todas sus respuestas están guardadas.
code: Su código de finalización
leave: Volver al estudio
new_listener: Empezar con la siguiente persona
mos_1: Mala
mos_2: Mediocre
mos_3: Regular
mos_4: Buena
mos_5: Excelente
escudero_0: Muy mala
escudero_1: Mala
escudero_2: Aceptable
escudero_3: Buena
escudero_4: Muy buena
escudero_5: Perfecta
