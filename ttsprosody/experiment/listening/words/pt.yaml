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
