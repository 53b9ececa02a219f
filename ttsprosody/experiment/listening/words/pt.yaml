title: Teste de escuta
consent_heading: Antes de começar
consent: |
  Vai ouvir gravações curtas de fala e responder a uma pergunta sobre cada uma.

  As suas respostas e o tempo que levar ficam guardados para fins científicos. A participação é voluntária, e pode desistir a qualquer momento: basta fechar esta página.
agree: Li estas informações e aceito participar.
start: Começar
next: Continuar
instructions_heading: Instruções
questions_heading: Os seus dados
optional: opcional
volume_heading: Ajuste o volume
volume: Procure um lugar silencioso e baixe o volume. Reproduza o ruído, escolha um nível confortável e não o altere depois.
headphones_heading: Teste dos fones
headphones: Coloque os fones (auscultadores). Vai ouvir várias séries de três sons. Em cada uma, escolha o mais fraco.
headphones_question: Qual dos sons foi o mais fraco?
attention_question: Quantos sinais sonoros ouviu?
practice_heading: Treino
practice: As primeiras respostas são de treino e não contam.
practice_over_heading: Fim do treino
practice_over: A partir de agora, as suas respostas contam.
part_heading: Parte {n} de {total}
exposure_instructions: Ouça a gravação inteira. Não é possível avançar.
exposure_question: Ouça, por favor
ab_instructions: Vai ouvir duas gravações, primeiro A e depois B. Ouça as duas e escolha uma.
ab_question: Qual prefere?
ab_correct_question: Qual lhe parece mais familiar?
abx_instructions: Vai ouvir três gravações, A, B e X. X é igual a A ou a B.
abx_question: X é igual a A ou a B?
identification_instructions: Vai ouvir uma gravação de cada vez. Escolha a resposta mais adequada.
identification_question: O que ouviu?
rating_instructions: Vai ouvir uma gravação de cada vez. Avalie cada uma na escala.
rating_question: Como avalia a qualidade desta gravação?
once: Só pode ouvir cada gravação uma vez.
time_limit: Depois, tem {n} segundos para responder.
play: Reproduzir
play_again: Repetir
loading: Aguarde o áudio…
ready: Clique em Reproduzir para ouvir.
playing: Em reprodução…
answer_now: Escolha a sua resposta.
heard: Pode continuar.
too_slow: O tempo acabou, e a última pergunta ficou sem resposta.
keys: "Teclado: P reproduz, e as teclas numéricas respondem."
progress: "{n} de {total}"
progress_open: "Ensaio {n}"
progress_label: Progresso
offline: Sem acesso à rede. As suas respostas não se perdem; mantenha esta página aberta.
audio_failed: Não foi possível reproduzir o áudio. Verifique o som e clique em Reproduzir.
failed: Ocorreu um erro. Recarregue a página para continuar de onde parou.
taken: Este identificador já foi usado em outro navegador. Continue lá ou peça ajuda aos responsáveis pelo estudo.
done_heading: Agradecemos a sua participação
done: Todas as suas respostas foram guardadas.
code: O seu código de conclusão
leave: Voltar ao estudo
new_listener: Começar com a próxima pessoa
mos_1: Péssima
mos_2: Fraca
mos_3: Razoável
mos_4: Boa
mos_5: Excelente
escudero_0: Muito má
escudero_1: Má
escudero_2: Aceitável
escudero_3: Boa
escudero_4: Muito boa
escudero_5: Perfeita
abx_tokens_instructions: Vai ouvir três gravações, A, B e X. X é outra gravação de A ou de B, talvez com outra voz.
axb_instructions: Vai ouvir três gravações, A, X e B. A do meio, X, é igual a A ou a B.
axb_tokens_instructions: Vai ouvir três gravações, A, X e B. A do meio, X, é outra gravação de A ou de B, talvez com outra voz.
axb_question: X é igual a A ou a B?
same-different_instructions: Vai ouvir duas gravações. Indique se são iguais ou diferentes.
same-different_tokens_instructions: Vai ouvir duas gravações, talvez com vozes diferentes. Indique se o que é dito é igual ou diferente.
same-different_question: São iguais ou diferentes?
same: Iguais
different: Diferentes
typed_instructions: Vai ouvir uma gravação de cada vez. Escreva o que ouvir. Em caso de dúvida, tente adivinhar.
typed_question: O que ouviu?
slider_instructions: Vai ouvir uma gravação de cada vez. Avalie cada uma com o cursor.
slider_question: Como avalia a qualidade desta gravação?
mushra_instructions: Cada página tem uma referência e várias versões dela. Ouça cada versão até o fim e avalie-a em relação à referência. Uma delas é a própria referência, por isso dê pelo menos um 100.
mushra_question: Qual é a qualidade de cada versão em relação à referência?
reference: Referência
mushra_status: Ouça cada versão até o fim e depois ajuste o seu cursor.
recall_instructions: Vai ouvir uma sequência de palavras. Repita-a pressionando os botões na mesma ordem.
recall_question: Em que ordem ouviu as palavras?
undo: Apagar a última
nothing_understood: Não entendi nada
was_right: A sua última resposta estava certa.
was_wrong: A sua última resposta estava errada.
picture: A imagem desta pergunta
keys_play: "Teclado: {key} reproduz."
keys_options: Para responder, pressione a tecla indicada no botão.
keys_number: Para responder, digite o número e pressione Enter.
keys_slider: As setas movem o cursor, e Enter continua.
keys_recall: As teclas indicadas respondem, Backspace apaga, e Enter continua.
keys_typed: "Teclado: Enter reproduz e, depois de escrever, continua."
type_now: Escreva a sua resposta.
slide_now: Toque ou clique na linha para responder.
space: Espaço
resume_heading: Quem vai fazer o teste?
resume: Alguém já começou este teste neste navegador.
resume_same: Fui eu
resume_new: Sou outra pessoa
save: As suas respostas estão apenas neste navegador. Guarde-as num arquivo e envie-o a quem conduz o estudo.
save_button: Guardar as minhas respostas
