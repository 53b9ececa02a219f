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
progress_open: "Ensayo {n}"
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
abx_tokens_instructions: Oirá tres grabaciones, A, B y X. X es otra grabación de A o de B, quizá con otra voz.
axb_instructions: Oirá tres grabaciones, A, X y B. La del medio, X, es igual a A o a B.
axb_tokens_instructions: Oirá tres grabaciones, A, X y B. La del medio, X, es otra grabación de A o de B, quizá con otra voz.
axb_question: ¿Es X igual a A o a B?
same-different_instructions: Oirá dos grabaciones. Indique si son iguales o diferentes.
same-different_tokens_instructions: Oirá dos grabaciones, quizá con voces distintas. Indique si lo que dicen es igual o diferente.
same-different_question: ¿Son iguales o diferentes?
same: Iguales
different: Diferentes
typed_instructions: Oirá las grabaciones de una en una. Escriba lo que oiga. Si duda, escriba lo que le parezca.
typed_question: ¿Qué ha oído?
slider_instructions: Oirá las grabaciones de una en una. Valore cada una con el control deslizante.
slider_question: ¿Cómo valora la calidad de esta grabación?
mushra_instructions: Cada página tiene una referencia y varias versiones de ella. Escuche cada versión hasta el final y valórela frente a la referencia. Una de ellas es la propia referencia, así que dé al menos un 100.
mushra_question: ¿Qué calidad tiene cada versión frente a la referencia?
reference: Referencia
mushra_status: Escuche cada versión hasta el final y ajuste después su control.
recall_instructions: Oirá una secuencia de palabras. Repítala pulsando los botones en el mismo orden.
recall_question: ¿En qué orden ha oído las palabras?
undo: Borrar la última
nothing_understood: No he entendido nada
was_right: Su última respuesta fue correcta.
was_wrong: Su última respuesta fue incorrecta.
picture: La imagen de esta pregunta
keys_play: "Teclado: {key} reproduce."
keys_options: Para responder, pulse la tecla que figura en el botón.
keys_number: Para responder, escriba el número y pulse Intro.
keys_slider: Las flechas mueven el control e Intro continúa.
keys_recall: Las teclas de los botones responden, Retroceso borra e Intro continúa.
keys_typed: "Teclado: Intro reproduce y, después de escribir, continúa."
type_now: Escriba su respuesta.
slide_now: Toque o haga clic en la línea para responder.
space: Espacio
resume_heading: ¿Quién hace la prueba?
resume: Alguien ya ha empezado esta prueba en este navegador.
resume_same: Fui yo
resume_new: Soy otra persona
save: Sus respuestas solo están en este navegador. Guárdelas en un archivo y envíelo a quien dirige el estudio.
save_button: Guardar mis respuestas
